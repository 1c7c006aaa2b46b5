package tenprint.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import tenprint.Main;

/** How an installed kernel's JVM is started, and the class-data archive that makes that quick. */
record Launcher(Path folder) {
  private static final int TRAINING_SECONDS = 120;

  /** A small first heap and the plainest collector keep it light. A bad archive is ignored. */
  private static final List<String> OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseSerialGC",
          "-Xms12m",
          "-Xmx512m",
          "-XX:-UsePerfData",
          "-Xshare:auto",
          "-Xlog:disable");

  Path jar() {
    return folder.resolve("tenprint.jar");
  }

  Path archive() {
    return folder.resolve("tenprint.jsa");
  }

  List<String> kernelCommand(String machine) {
    List<String> command = java("-XX:SharedArchiveFile=" + archive(), Main.class);
    command.addAll(List.of("kernel", "--machine", machine, "{connection_file}"));
    return command;
  }

  /**
   * Makes the archive from a training run, and returns whether that worked. It is written under
   * another name first, since half an archive could crash a JVM.
   */
  boolean train() throws IOException, InterruptedException {
    Path draft = folder.resolve("draft-" + ProcessHandle.current().pid() + ".jsa");
    Files.deleteIfExists(archive());
    Process training =
        new ProcessBuilder(java("-XX:ArchiveClassesAtExit=" + draft, Training.class))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    try {
      boolean ended = training.waitFor(TRAINING_SECONDS, TimeUnit.SECONDS);
      if (ended && training.exitValue() == 0 && Files.exists(draft)) {
        Files.move(draft, archive(), StandardCopyOption.ATOMIC_MOVE);
      }
      return Files.exists(archive());
    } finally {
      training.destroyForcibly();
      Files.deleteIfExists(draft);
    }
  }

  private List<String> java(String archiveOption, Class<?> main) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(OPTIONS);
    command.addAll(List.of(archiveOption, "-cp", jar().toString(), main.getName()));
    return command;
  }
}
