package tenprint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Dialects;
import tenprint.jupyter.Json;
import tenprint.machine.storage.SafeFiles;
import tenprint.notebook.Notebook;

/** {@code tenprint install}. */
@Command(name = "install", description = "Gives Jupyter a kernel for each machine.")
final class InstallCommand implements Callable<Integer> {
  private final PrintWriter out;

  @ArgGroup private Destination destination = new Destination();

  InstallCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, URISyntaxException {
    Launcher launcher = new Launcher(destination.shared());
    launcher.install(Files.readAllBytes(ownJar()));
    for (Dialect dialect : Dialects.all()) {
      Path folder = Files.createDirectories(destination.kernel(dialect));
      SafeFiles.write(folder.resolve("kernel.json"), spec(dialect, launcher));
      Logo.of(dialect.name()).writeTo(folder);
      out.println("Installed " + folder);
    }
    if (!launcher.train()) {
      out.println("This Java made no class-data archive, so the kernels will start more slowly.");
    }
    return Exit.OK;
  }

  private static byte[] spec(Dialect dialect, Launcher launcher) {
    JsonObject spec = Json.object("argv", launcher.kernelCommand(dialect.name()));
    spec.addProperty("display_name", dialect.title() + " (Tenprint)");
    spec.addProperty("language", Notebook.LANGUAGE);
    spec.addProperty("interrupt_mode", "message");
    spec.addProperty("kernel_protocol_version", "5.5");
    spec.add("metadata", Json.object("supported_encryption", List.of("curve")));
    String text = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(spec);
    return (text + "\n").getBytes(UTF_8);
  }

  private static Path ownJar() throws IOException, URISyntaxException {
    Path jar =
        Path.of(InstallCommand.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (!Files.isRegularFile(jar)) {
      throw new IOException("Only tenprint.jar can install itself.");
    }
    return jar;
  }
}
