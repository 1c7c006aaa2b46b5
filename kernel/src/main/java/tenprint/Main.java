package tenprint;

import tenprint.cli.Commands;
import tenprint.cli.KernelCommand;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  /** The call that a kernel spec makes goes round the argument parser, which is slow to load. */
  public static void main(String[] args) {
    boolean launch = args.length >= 4 && args[0].equals("kernel") && args[1].equals("--machine");
    System.exit(launch ? KernelCommand.serve(args[2], args[3]) : Commands.execute(args));
  }
}
