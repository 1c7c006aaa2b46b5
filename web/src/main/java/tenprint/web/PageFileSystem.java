package tenprint.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.teavm.runtime.fs.VirtualFile;
import org.teavm.runtime.fs.VirtualFileAccessor;
import org.teavm.runtime.fs.VirtualFileSystem;
import org.teavm.runtime.fs.memory.InMemoryVirtualFileSystem;
import tenprint.jupyter.Json;

/** {@link PageFiles} in the form that TeaVM's {@code java.nio.file} builds on. */
final class PageFileSystem implements VirtualFileSystem {
  @Override
  public String getUserDir() {
    return "/";
  }

  @Override
  public VirtualFile getFile(String path) {
    return new PageFile(canonicalize(path));
  }

  @Override
  public boolean isWindows() {
    return false;
  }

  /** Nothing lies above the top folder, so there ".." leads nowhere. */
  @Override
  public String canonicalize(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/")) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.addLast(part);
      }
    }
    return "/" + String.join("/", parts);
  }

  @Override
  public String[] getRoots() {
    return new String[] {"/"};
  }

  /** A file or a folder, which need not exist. */
  private record PageFile(String path) implements VirtualFile {
    @Override
    public String getName() {
      return path.substring(path.lastIndexOf('/') + 1);
    }

    @Override
    public boolean isDirectory() {
      return Json.flag(PageFiles.stat(path), "isFolder", false);
    }

    @Override
    public boolean isFile() {
      return !Json.flag(PageFiles.stat(path), "isFolder", true);
    }

    @Override
    public int length() {
      return Json.integer(PageFiles.stat(path), "size", 0);
    }

    @Override
    public String[] listFiles() {
      return PageFiles.list(path).toArray(new String[0]);
    }

    /** Reads a copy that TeaVM holds in memory. Files are written whole, and never through this. */
    @Override
    public VirtualFileAccessor createAccessor(boolean readable, boolean writable, boolean append) {
      if (writable) {
        throw new UnsupportedOperationException();
      }
      try {
        VirtualFileSystem memory = new InMemoryVirtualFileSystem();
        memory.getFile("/").createFile("copy");
        VirtualFileAccessor copy = memory.getFile("/copy").createAccessor(true, true, false);
        byte[] content = PageFiles.read(path);
        copy.write(content, 0, content.length);
        copy.seek(0);
        return copy;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public boolean createFile(String name) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean createDirectory(String name) {
      PageFiles.makeFolder(child(name));
      return true;
    }

    @Override
    public boolean delete() {
      boolean removable = isFile() || isDirectory() && listFiles().length == 0;
      if (removable) {
        PageFiles.remove(path);
      }
      return removable;
    }

    /** Moves a file into this folder. A failure may leave two copies, but never none. */
    @Override
    public boolean adopt(VirtualFile file, String name) {
      PageFiles.write(child(name), PageFiles.read(((PageFile) file).path));
      return file.delete();
    }

    @Override
    public boolean canRead() {
      return true;
    }

    @Override
    public boolean canWrite() {
      return true;
    }

    @Override
    public long lastModified() {
      return 0;
    }

    @Override
    public boolean setLastModified(long time) {
      return false;
    }

    @Override
    public boolean setReadOnly(boolean readOnly) {
      return false;
    }

    private String child(String name) {
      return Path.of(path, name).toString();
    }
  }
}
