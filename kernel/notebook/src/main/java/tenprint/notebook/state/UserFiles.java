package tenprint.notebook.state;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tenprint.interpreter.Source;
import tenprint.machine.Fault;
import tenprint.machine.storage.SafeFiles;

/** The files that the user names, which unlike a program's may be anywhere. */
public final class UserFiles {
  private static final int MAX_TAPE_BYTES = 64 << 20;

  /** Windows drops the dots and spaces at a name's end, also when a folder is copied to it. */
  private static final Pattern NOTEBOOK = Pattern.compile("(?i)\\.ipynb[. ]*$");

  private static final Pattern FILE_ON_DISK = Pattern.compile("(?is)(?<=\\.atr)#.*");

  private UserFiles() {}

  /** Reads a listing, tape, floppy or disk. For {@code DISK.atr#NAME}, that is the whole disk. */
  public static byte[] read(Path named) {
    Path file = named.resolveSibling(withoutFileOnDisk(name(named)));
    return SafeFiles.read(file, hasExtension(file, ".wav") ? MAX_TAPE_BYTES : Source.MAX_BYTES);
  }

  /** {@code DISK.atr} for {@code DISK.atr#NAME}, and any other name as it is. */
  public static String withoutFileOnDisk(String name) {
    return FILE_ON_DISK.matcher(name).replaceFirst("");
  }

  /** The content that writing a file would replace. It is empty for a new file. */
  public static byte[] readBeforeWriting(Path file) {
    requireNoNotebook(file);
    return Files.exists(file) ? SafeFiles.read(file, MAX_TAPE_BYTES) : new byte[0];
  }

  /** Writes a file, but never over a notebook. */
  public static void write(Path file, byte[] content) {
    requireNoNotebook(file);
    SafeFiles.write(file, content);
  }

  public static String name(Path file) {
    return Objects.requireNonNullElse(file.getFileName(), file).toString();
  }

  /** The home folder. Like Jupyter, this follows HOME, which Java's {@code user.home} ignores. */
  public static Path home() {
    return Path.of(
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
  }

  /** The name may be in quotes, and may start with {@code ~/}. */
  public static Path resolve(Path folder, String written) {
    boolean quoted = written.length() >= 2 && written.startsWith("\"") && written.endsWith("\"");
    String name = quoted ? written.substring(1, written.length() - 1) : written;
    return name.startsWith("~/")
        ? home().resolve(SafeFiles.path(name.substring(2)))
        : folder.resolve(SafeFiles.path(name));
  }

  /**
   * The visible files and folders in a folder, as the user would type them.
   *
   * @param prefix the folder as it was typed, which is empty or ends with a slash
   */
  public static List<String> list(Path folder, String prefix) {
    try (Stream<Path> entries = Files.list(resolve(folder, prefix))) {
      return entries
          .filter(entry -> !name(entry).startsWith("."))
          .map(entry -> prefix + name(entry) + (Files.isDirectory(entry) ? "/" : ""))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException | Fault unlisted) {
      return List.of();
    }
  }

  private static void requireNoNotebook(Path file) {
    if (isNotebook(file)) {
      throw new Fault("File name not allowed", name(file) + " is a notebook's name.");
    }
  }

  /** A link, or a Windows short name such as LESSON~1.IPY, may stand for a notebook too. */
  private static boolean isNotebook(Path file) {
    try {
      return NOTEBOOK.matcher(name(file)).find()
          || hasExtension(SafeFiles.realPath(file), ".ipynb");
    } catch (IOException noSuchFile) {
      return false;
    }
  }

  private static boolean hasExtension(Path file, String extension) {
    return name(file).toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
