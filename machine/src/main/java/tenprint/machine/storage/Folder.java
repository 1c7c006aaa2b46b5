package tenprint.machine.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tenprint.machine.Storage;
import tenprint.machine.StorageFault;
import tenprint.machine.StorageFault.Kind;

/**
 * One folder and its subfolders, less their dot files and notebooks. A symbolic link is followed
 * only if its target could have been named directly.
 */
public final class Folder implements Storage {
  /** How much one cell may add to files, and the largest file that a program may read. */
  public static final long BYTES_A_CELL = 64 * SafeFiles.MEGABYTE;

  /** How many different files one cell may write. */
  public static final int FILES_A_CELL = 1_000;

  private final Path root;
  private final Set<Path> filesWritten = new HashSet<>();
  private final Set<String> filesRead = new HashSet<>();
  private long bytesWritten;
  private long writes;

  /** Something that is done to a file. */
  private interface Operation<T> {
    T apply(Path file) throws IOException;
  }

  /** A relative root follows the working directory, even when that is renamed. */
  public Folder(Path root) {
    this.root = root;
  }

  /** Resets the write quota, and forgets what was read. */
  public void beginCell() {
    filesWritten.clear();
    filesRead.clear();
    bytesWritten = 0;
  }

  /** The files that have been read since the cell began, sorted. */
  public List<String> filesRead() {
    return filesRead.stream().sorted().toList();
  }

  /** How often any file has been written or added to. */
  public long writes() {
    return writes;
  }

  @Override
  public List<String> names() {
    return names("");
  }

  @Override
  public List<String> names(String folder) {
    return list(folder, Files::isRegularFile);
  }

  @Override
  public List<String> folders(String folder) {
    return list(folder, Files::isDirectory);
  }

  @Override
  public void makeFolder(String name) {
    Path folder = locate(name);
    withinQuota(name, folder, 0, () -> SafeFiles.makeFolder(folder));
  }

  @Override
  public void removeFolder(String name) {
    SafeFiles.removeFolder(locate(name));
  }

  @Override
  public boolean exists(String name) {
    try {
      return Files.isRegularFile(locate(name));
    } catch (StorageFault e) {
      return false;
    }
  }

  @Override
  public long size(String name) {
    return onFile(name, "measure", Files::size);
  }

  @Override
  public byte[] read(String name) {
    byte[] content = SafeFiles.read(locate(name), BYTES_A_CELL);
    filesRead.add(name);
    return content;
  }

  @Override
  public void write(String name, byte[] content) {
    Path file = locate(name);
    long growth = Math.max(0, content.length - file.toFile().length());
    withinQuota(name, file, growth, () -> SafeFiles.write(file, content));
  }

  @Override
  public void append(String name, byte[] more) {
    Path file = locate(name);
    withinQuota(name, file, more.length, () -> SafeFiles.append(file, more));
  }

  @Override
  public void truncate(String name, int size) {
    onFile(name, "write", file -> SafeFiles.truncate(file, size));
  }

  @Override
  public void delete(String name) {
    onFile(
        name,
        "delete",
        file -> {
          Protection.requireChangeable(file);
          return Files.deleteIfExists(file);
        });
  }

  @Override
  public void rename(String name, String newName) {
    Path target = locate(newName);
    onFile(name, "rename", file -> move(file, target));
  }

  @Override
  public boolean isProtected(String name) {
    return onFile(name, "examine", Protection::isSet);
  }

  @Override
  public void setProtected(String name, boolean isProtected) {
    onFile(
        name,
        isProtected ? "protect" : "unprotect",
        file -> {
          Protection.set(file, isProtected);
          return file;
        });
  }

  /** The quota is there to keep the disk from filling, so only new bytes count. */
  private void withinQuota(String name, Path file, long growth, Runnable writing) {
    if (bytesWritten + growth > BYTES_A_CELL) {
      throw overQuota(name, BYTES_A_CELL / SafeFiles.MEGABYTE + " MB");
    }
    if (filesWritten.size() == FILES_A_CELL && !filesWritten.contains(file)) {
      throw overQuota(name, FILES_A_CELL + " files");
    }
    writing.run();
    bytesWritten += growth;
    filesWritten.add(file);
    writes++;
  }

  private List<String> list(String folder, Predicate<Path> isWanted) {
    try (Stream<Path> entries =
        Files.list(folder.isEmpty() ? WorkingDirectory.resolve(root) : locate(folder))) {
      return entries
          .filter(entry -> isWanted.test(entry) && isAllowed(folder, entry))
          .map(entry -> entry.getFileName().toString())
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException | StorageFault e) {
      return List.of();
    }
  }

  /** Only a link needs the slow search for where it leads. */
  private boolean isAllowed(String folder, Path entry) {
    String name = entry.getFileName().toString();
    if (!Files.isSymbolicLink(entry)) {
      return FileNames.allows(name);
    }
    try {
      locate(folder.isEmpty() ? name : folder + "/" + name);
      return true;
    } catch (StorageFault e) {
      return false;
    }
  }

  private Path move(Path file, Path target) throws IOException {
    if (Files.exists(target) && !Files.isSameFile(file, target)) {
      throw new StorageFault(Kind.FAILED, SafeFiles.quoted(target) + " exists already.");
    }
    Protection.requireChangeable(file);
    Protection.requireChangeable(target);
    return Files.move(file, target);
  }

  private <T> T onFile(String name, String verb, Operation<T> operation) {
    Path file = locate(name);
    try {
      SafeFiles.sizeOfRegularFile(file);
      return operation.apply(file);
    } catch (IOException e) {
      throw SafeFiles.fault(verb, file, e);
    }
  }

  /** Where a name leads. Its last part stays as it is, so that deleting a link spares the file. */
  private Path locate(String name) {
    List<Path> parts = FileNames.parts(name).stream().map(SafeFiles::path).toList();
    try {
      Path top = SafeFiles.realPath(root);
      Path place = top;
      for (Path part : parts) {
        place = place.toRealPath().resolve(part);
        requireInside(top, place, name);
      }
      return place;
    } catch (IOException e) {
      throw SafeFiles.fault("reach", parts.get(parts.size() - 1), e);
    }
  }

  /** Checks the real path, which resolves links and Windows' short names. */
  private static void requireInside(Path top, Path place, String name) throws IOException {
    if (!Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    if (!Files.exists(place) || !place.toRealPath().startsWith(top)) {
      throw FileNames.refusal(name, "it is a link to nothing inside the notebook's folder");
    }
    Path real = place.toRealPath();
    for (int depth = top.getNameCount(); depth < real.getNameCount(); depth++) {
      FileNames.require(real.getName(depth).toString(), name);
    }
  }

  private static StorageFault overQuota(String name, String quota) {
    return new StorageFault(
        Kind.FULL, "Cannot write \"" + name + "\": one cell may write at most " + quota + ".");
  }
}
