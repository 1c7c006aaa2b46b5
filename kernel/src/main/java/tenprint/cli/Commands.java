package tenprint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;
import tenprint.machine.Fault;
import tenprint.notebook.Notebook;
import tenprint.notebook.Report;

/** The {@code tenprint} command. */
@Command(
    name = "tenprint",
    description = "Retro BASIC machines for Jupyter.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Commands.class)
public final class Commands implements IVersionProvider {
  /** Returns the exit code. */
  public static int execute(String... args) {
    // System.out would hide a closed pipe, and the program would print into it for ever.
    return execute(System.in, new FileOutputStream(FileDescriptor.out), System.err, args);
  }

  static int execute(InputStream in, OutputStream out, OutputStream err, String... args) {
    PrintWriter messages = new PrintWriter(out, true, UTF_8);
    PrintWriter errors = new PrintWriter(err, true, UTF_8);
    RunCommand run = new RunCommand(in, out, errors);
    try {
      if (run.takePlainCall(List.of(args))) {
        return run.call();
      }
    } catch (InterruptedException | RuntimeException e) {
      return complain(e, errors);
    }
    return new CommandLine(new Commands())
        .addSubcommand(new InstallCommand(messages))
        .addSubcommand(new UninstallCommand(messages))
        .addSubcommand(run)
        .addSubcommand(new KernelCommand())
        .setExpandAtFiles(false)
        .setOut(messages)
        .setErr(errors)
        .setExecutionExceptionHandler((e, command, parsed) -> complain(e, errors))
        .execute(args);
  }

  @Override
  public String[] getVersion() {
    return new String[] {"Tenprint " + Notebook.version()};
  }

  private static int complain(Exception e, PrintWriter errors) {
    errors.println("tenprint: " + explain(e));
    return Exit.WRONG_CALL;
  }

  /** For these two failures, Java's message is only the file's name. */
  private static String explain(Exception e) {
    if (e instanceof AccessDeniedException) {
      return e.getMessage() + ": permission is denied.";
    } else if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is in the way.";
    }
    return e instanceof IOException || e instanceof Fault
        ? e.getMessage()
        : Report.of(e, "").message();
  }
}
