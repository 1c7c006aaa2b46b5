package tenprint.notebook.state;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tenprint.machine.Storage;
import tenprint.machine.StorageFault;
import tenprint.machine.StorageFault.Kind;

/** Files for the examples of the help, which must leave the user's own alone. */
public final class MemoryStorage implements Storage {
  private final Map<String, byte[]> files = new HashMap<>();
  private final Set<String> folders = new HashSet<>();
  private final Set<String> protectedFiles = new HashSet<>();

  @Override
  public List<String> names() {
    return names("");
  }

  @Override
  public List<String> names(String folder) {
    return within(folder, files.keySet());
  }

  @Override
  public List<String> folders(String folder) {
    return within(folder, folders);
  }

  @Override
  public void makeFolder(String name) {
    folders.add(name);
  }

  @Override
  public void removeFolder(String name) {
    folders.remove(name);
  }

  @Override
  public boolean exists(String name) {
    return files.containsKey(name);
  }

  @Override
  public long size(String name) {
    return read(name).length;
  }

  @Override
  public byte[] read(String name) {
    if (!exists(name)) {
      throw new StorageFault(Kind.NOT_FOUND, "There is no file " + name + ".");
    }
    return files.get(name).clone();
  }

  @Override
  public void write(String name, byte[] content) {
    requireChangeable(name);
    files.put(name, content.clone());
  }

  @Override
  public void delete(String name) {
    requireChangeable(name);
    files.remove(name);
  }

  @Override
  public void rename(String name, String newName) {
    if (exists(newName)) {
      throw new StorageFault(Kind.FAILED, newName + " exists already.");
    }
    byte[] content = read(name);
    delete(name);
    write(newName, content);
  }

  @Override
  public boolean isProtected(String name) {
    return protectedFiles.contains(name);
  }

  @Override
  public void setProtected(String name, boolean isProtected) {
    if (isProtected) {
      protectedFiles.add(name);
    } else {
      protectedFiles.remove(name);
    }
  }

  private void requireChangeable(String name) {
    if (isProtected(name)) {
      throw new StorageFault(Kind.PROTECTED, name + " is protected.");
    }
  }

  private static List<String> within(String folder, Collection<String> paths) {
    String prefix = folder.isEmpty() ? "" : folder + "/";
    return paths.stream()
        .filter(path -> path.startsWith(prefix))
        .map(path -> path.substring(prefix.length()))
        .filter(name -> !name.contains("/"))
        .sorted()
        .toList();
  }
}
