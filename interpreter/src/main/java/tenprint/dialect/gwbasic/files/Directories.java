package tenprint.dialect.gwbasic.files;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tenprint.dialect.gwbasic.values.Errors;
import tenprint.machine.Storage;
import tenprint.machine.pc.font.CodePage437;

/**
 * Turns DOS paths into the storage's. Every drive is the notebook's folder, and has the same
 * current directory. A directory is written with a slash after it, so the root is the empty string.
 *
 * <p>No listing is cached, since the user may add or rename files while a program runs.
 */
final class Directories {
  private final Storage storage;
  private String current = "";

  Directories(Storage storage) {
    this.storage = storage;
  }

  String current() {
    return current;
  }

  void setCurrent(String directory) {
    current = directory;
  }

  /** Follows all but the last part of a path. */
  DosPath parse(String specification) {
    if (specification.isBlank()) {
      throw Errors.BAD_FILE_NAME.because("The name is empty.");
    }
    String path = CodePage437.decode(specification).strip().replaceFirst("^[A-Za-z]:", "");
    String[] parts = path.split("[\\\\/]", -1);
    String directory = parts.length > 1 && parts[0].isEmpty() ? "" : current;
    for (int i = 0; i < parts.length - 1; i++) {
      directory = enter(new DosPath(directory, parts[i]));
    }
    return new DosPath(directory, parts[parts.length - 1].strip());
  }

  /** The directory that a path names. It must exist. */
  String enter(DosPath given) {
    String directory = given.directory();
    return switch (given.name()) {
      case "", "." -> directory;
      case ".." -> parent(directory);
      default ->
          find(given.name(), folders(directory))
              .map(name -> directory + name + "/")
              .orElseThrow(
                  () -> Errors.PATH_NOT_FOUND.because("There is no folder " + given.name() + "."));
    };
  }

  /** The storage's path for a file or folder. A new one is named in capitals, but never cut. */
  String path(DosPath given) {
    String name = DosNames.trimmed(given.name());
    if (name.isEmpty() || DosNames.hasWildcard(name)) {
      throw Errors.BAD_FILE_NAME.because("The name of one file is needed here.");
    }
    String directory = given.directory();
    List<String> names = new ArrayList<>(files(directory));
    if (!names.contains(name)) {
      names.addAll(folders(directory));
    }
    return directory + find(name, names).orElse(DosNames.capitals(name));
  }

  /** The same, but a short name also finds a long one that DOS would have cut to it. */
  String pathToRead(DosPath given) {
    String path = path(given);
    if (storage.exists(path)) {
      return path;
    }
    return files(given.directory()).stream()
        .filter(name -> DosNames.shortened(name).equals(DosNames.base(path)))
        .map(name -> given.directory() + name)
        .findFirst()
        .orElse(path);
  }

  List<String> files(String directory) {
    return storage.names(folderName(directory));
  }

  List<String> folders(String directory) {
    return storage.folders(folderName(directory));
  }

  /** A directory as the storage names it. */
  static String folderName(String directory) {
    return directory.replaceFirst("/$", "");
  }

  /** The name as written, or else in any case, or else as DOS would have cut it. */
  private static Optional<String> find(String name, List<String> names) {
    if (names.contains(name)) {
      return Optional.of(name);
    }
    return Stream.of(name, DosNames.shortened(name))
        .flatMap(wanted -> names.stream().filter(other -> isSame(wanted, other)))
        .findFirst();
  }

  /** macOS may store an accent as a character of its own. */
  private static boolean isSame(String wanted, String stored) {
    return wanted.equalsIgnoreCase(Normalizer.normalize(stored, Normalizer.Form.NFC));
  }

  private static String parent(String directory) {
    if (directory.isEmpty()) {
      throw Errors.PATH_NOT_FOUND.because("A program cannot leave the notebook's folder.");
    }
    return directory.replaceFirst("[^/]*/$", "");
  }
}
