package tenprint.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;
import tenprint.notebook.Notebook;

/** The {@code tenprint} command's grammar and help. */
@Command(
    name = "tenprint",
    description = "Retro BASIC machines for Jupyter.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Commands.class)
final class Commands implements IVersionProvider {
  /** Returns the exit code. */
  static int execute(StandardStreams streams, List<String> args) {
    PrintWriter messages = streams.messages();
    return new CommandLine(new Commands())
        .addSubcommand(new InstallCommand(messages))
        .addSubcommand(new UninstallCommand(messages))
        .addSubcommand(new RunCommand(streams, null, null))
        .addSubcommand(PythonCommand.named("course", "Copies the course to a folder."))
        .addSubcommand(PythonCommand.named("mark", "Runs notebooks, and reports their checks."))
        .addSubcommand(new KernelCommand(null, null))
        .setExpandAtFiles(false)
        .setOut(messages)
        .setErr(streams.errors())
        .setExecutionExceptionHandler((e, command, parsed) -> Entry.reportError(e, streams))
        .execute(args.toArray(String[]::new));
  }

  @Override
  public String[] getVersion() {
    return new String[] {"Tenprint " + Notebook.version()};
  }
}
