package tenprint.cli;

import java.io.IOException;
import java.nio.file.Path;

/** Makes a class-data archive for the Python package, which has no install step to do it in. */
public final class Archiver {
  private Archiver() {}

  /** The one argument is the file to make. */
  public static void main(String[] args) throws IOException, InterruptedException {
    System.exit(Launcher.own().train(Path.of(args[0]).toAbsolutePath()) ? Exit.OK : Exit.FAILED);
  }
}
