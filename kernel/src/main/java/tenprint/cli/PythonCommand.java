package tenprint.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** A command that the Python package carries out. The jar only lists it, and says where it is. */
@Command
final class PythonCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Unmatched private List<String> arguments;

  static CommandLine named(String name, String description) {
    CommandLine command = new CommandLine(new PythonCommand()).setCommandName(name);
    command.getCommandSpec().usageMessage().description(description, "The Python package has it.");
    return command;
  }

  @Override
  public Integer call() {
    spec.commandLine()
        .getErr()
        .println(
            "tenprint: The jar alone has no "
                + spec.name()
                + " command. Install Tenprint's Python package, which has it.");
    return Exit.WRONG_CALL;
  }
}
