package tenprint.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder for inputs to write in. */
public final class Scratch {
  private final Path folder;

  public Scratch() throws IOException {
    folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "folders")), "");
  }

  /** The folder, with nothing left in it from the last input. */
  public Path emptied() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        file.toFile().setWritable(true);
        Files.delete(file);
      }
    }
    return folder;
  }

  /** Takes the slashes out of a cell, since {@code %save} would follow them anywhere. */
  public static String confined(String cell) {
    return cell.replaceAll("[/\\\\:]", " ");
  }
}
