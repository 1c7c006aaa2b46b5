package tenprint.dialect.gwbasic.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tenprint.dialect.gwbasic.values.Errors;
import tenprint.engine.error.Failure;
import tenprint.engine.tree.Callable;
import tenprint.machine.Storage;
import tenprint.machine.StorageFault;
import tenprint.machine.pc.font.CodePage437;

/**
 * The notebook's folder, as a DOS disk. A specification is a name as a program writes it, and a
 * path is the storage's name for the same file. Whatever fails is one of GW-BASIC's errors.
 */
public final class Disk {
  private final Storage storage;
  private final Directories directories;

  /** An entry for each file number that is open. */
  private final List<String> openPaths = new ArrayList<>();

  public Disk(Storage storage) {
    this.storage = storage;
    directories = new Directories(storage);
  }

  /** The path of the file that SAVE or BSAVE means. It need not exist. */
  public String programName(String specification) {
    return path(withExtension(specification));
  }

  /** The path of the file that LOAD, RUN, MERGE, CHAIN or BLOAD means. */
  public String programToRead(String specification) {
    return pathToRead(withExtension(specification));
  }

  public boolean exists(String path) {
    return storage.exists(path);
  }

  public byte[] read(String path) {
    requireFile(path);
    return get(() -> storage.read(path));
  }

  /** Creates or replaces a whole file, which must not be open. */
  public void write(String path, byte[] content) {
    requireClosed(path);
    replace(path, content);
  }

  /** KILL. The name may have wildcards. */
  public void delete(String specification) {
    DosPath pattern = parse(specification);
    List<String> paths =
        DosNames.hasWildcard(pattern.name())
            ? matching(pattern).stream().map(name -> pattern.directory() + name).toList()
            : List.of(directories.path(pattern));
    if (paths.isEmpty()) {
      throw noMatch(pattern);
    }
    paths.forEach(this::requireFile);
    paths.forEach(this::requireClosed);
    paths.forEach(path -> run(() -> storage.delete(path)));
  }

  /** The path of a file that must exist. */
  @Callable
  public String existing(String specification) {
    String path = pathToRead(specification);
    requireFile(path);
    return path;
  }

  /** NAME. */
  @Callable
  public void rename(String path, String newSpecification) {
    String newPath = path(newSpecification);
    requireClosed(path);
    if (exists(newPath)) {
      throw Errors.FILE_ALREADY_EXISTS.because("NAME never replaces a file. KILL removes one.");
    }
    run(() -> storage.rename(path, newPath));
  }

  /** CHDIR. */
  public void changeDirectory(String specification) {
    directories.setCurrent(directories.enter(parse(specification)));
  }

  /** MKDIR. */
  public void makeDirectory(String specification) {
    String path = path(specification);
    run(() -> storage.makeFolder(path));
  }

  /** RMDIR. */
  public void removeDirectory(String specification) {
    String directory = directories.enter(parse(specification));
    if (directories.current().startsWith(directory)) {
      throw Errors.PATH_FILE_ACCESS_ERROR.because("The current directory cannot be removed.");
    }
    run(() -> storage.removeFolder(Directories.folderName(directory)));
  }

  /** The current directory, as FILES shows it. */
  public String currentDirectory() {
    String path = Directories.folderName(directories.current()).replace('/', '\\');
    return CodePage437.encode("C:\\" + DosNames.capitals(path));
  }

  /** The entries that FILES shows for a name with wildcards: the folders, and then the files. */
  public List<String> list(String specification) {
    DosPath given = parse(specification);
    boolean isWhole = given.name().matches("\\.{0,2}");
    DosPath pattern = isWhole ? new DosPath(directories.enter(given), "*.*") : given;
    List<String> entries = new ArrayList<>();
    if (pattern.name().equals("*.*")) {
      entries.addAll(List.of("        .   <DIR>", "        ..  <DIR>"));
    }
    directories.folders(pattern.directory()).stream()
        .filter(name -> DosNames.matches(pattern.name(), name))
        .forEach(name -> entries.add(DosNames.listed(name) + "<DIR>"));
    matching(pattern).forEach(name -> entries.add(DosNames.listed(name)));
    if (entries.isEmpty()) {
      throw noMatch(pattern);
    }
    return entries.stream().map(DosNames::capitals).map(CodePage437::encode).toList();
  }

  String path(String specification) {
    return directories.path(parse(specification));
  }

  String pathToRead(String specification) {
    return directories.pathToRead(parse(specification));
  }

  boolean isProtected(String path) {
    return exists(path) && get(() -> storage.isProtected(path));
  }

  void replace(String path, byte[] content) {
    run(() -> storage.write(path, content));
  }

  void append(String path, byte[] more) {
    run(() -> storage.append(path, more));
  }

  void truncate(String path, int size) {
    run(() -> storage.truncate(path, size));
  }

  void opened(String path) {
    openPaths.add(path);
  }

  void closed(String path) {
    openPaths.remove(path);
  }

  /** GW-BASIC compares the names without their directories. */
  void requireClosed(String path) {
    String name = DosNames.base(path);
    if (openPaths.stream().map(DosNames::base).anyMatch(name::equalsIgnoreCase)) {
      throw Errors.FILE_ALREADY_OPEN.because("A file named " + name + " is open. CLOSE it first.");
    }
  }

  /** To a statement that opens a file, a missing name or an unknown device is a Bad file number. */
  static String requireFileName(String specification) {
    boolean isDevice = specification.matches("(?s)\\w{2,4}:.*");
    if (specification.trim().isEmpty() || isDevice && Device.named(specification).isEmpty()) {
      throw Errors.BAD_FILE_NUMBER.because("That is the name of no file or device.");
    }
    return specification;
  }

  private DosPath parse(String specification) {
    Optional<Device> device = Device.named(specification);
    if (device.isPresent()) {
      throw device.get().notADisk();
    }
    return directories.parse(specification);
  }

  private List<String> matching(DosPath pattern) {
    return directories.files(pattern.directory()).stream()
        .filter(name -> DosNames.matches(pattern.name(), name))
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  private void requireFile(String path) {
    if (!exists(path)) {
      throw Errors.FILE_NOT_FOUND.because(
          "There is no file "
              + path
              + " that a program may use. FILES lists those that there are.");
    }
  }

  private static Failure noMatch(DosPath pattern) {
    return Errors.FILE_NOT_FOUND.because("No file's name matches " + pattern.name() + ".");
  }

  private static String withExtension(String specification) {
    String name = requireFileName(specification).stripTrailing();
    return name.matches("(?s).*\\.[^\\\\/]*") || Device.named(name).isPresent()
        ? name
        : name + ".BAS";
  }

  private static void run(Runnable operation) {
    get(
        () -> {
          operation.run();
          return null;
        });
  }

  private static <T> T get(Supplier<T> operation) {
    try {
      return operation.get();
    } catch (StorageFault fault) {
      Errors error =
          switch (fault.kind()) {
            case NOT_FOUND -> Errors.PATH_NOT_FOUND;
            case BAD_NAME -> Errors.BAD_FILE_NAME;
            case PROTECTED -> Errors.PERMISSION_DENIED;
            case FULL -> Errors.DISK_FULL;
            case FAILED -> Errors.PATH_FILE_ACCESS_ERROR;
          };
      throw error.because(fault.getMessage());
    }
  }
}
