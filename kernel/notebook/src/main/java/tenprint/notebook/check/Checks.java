package tenprint.notebook.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import tenprint.interpreter.Outcome;
import tenprint.interpreter.Place;
import tenprint.machine.Break;
import tenprint.machine.Fault;
import tenprint.notebook.output.Outputs;
import tenprint.notebook.report.Notes;
import tenprint.notebook.source.Script.Call;
import tenprint.notebook.state.Machine;
import tenprint.notebook.state.Queues;
import tenprint.notebook.state.Settings;

/**
 * A cell's checks, and the rules that keep a wrong answer from slipping past them: the cell has
 * queues of its own, its programs must end, and its subroutines must return.
 */
public final class Checks {
  public static final String HELP =
      """
      Checks an answer, and fails the cell unless it is right. A hint may follow " -- ".

          %expect value EXPRESSION is VALUE
          %expect true CONDITION
          %expect text WORDS
          %expect no text WORDS
          %expect pixel X,Y is lit|dark|#RRGGBB
          %expect tone HZ""";
  public static final List<String> KINDS =
      List.of("value", "true", "text", "no text", "pixel", "tone");

  private final Map<String, Check> byArgument = new HashMap<>();
  private final Evidence evidence;
  private final boolean hasOwnTimeLimit;
  private Outputs outputs;
  private Runnable restoreQueues;

  /** Reads every check first, so that a mistake in one is found before anything runs. */
  public Checks(List<Call> calls, Settings settings) {
    calls.forEach(call -> byArgument.put(call.argument(), Check.parse(call.argument())));
    hasOwnTimeLimit = settings.timeLimit.isPresent();
    evidence = new Evidence(hasOwnTimeLimit);
    if (settings.play) {
      throw new Fault(
          "Wrong use of a magic",
          "A check must give the same result whoever runs it, so its cell cannot have %play.");
    }
  }

  /** The cell starts to use a machine. */
  public void begin(Machine machine, Outputs outputs) {
    this.outputs = outputs;
    evidence.watch(machine, outputs);
    restoreQueues = machine.queues().setAside();
    if (byArgument.values().stream().anyMatch(check -> check.expectation() instanceof Tone)) {
      machine.peripherals().speaker().listenForPitches(evidence::hear);
    }
  }

  /** Puts the earlier queues back, and counts what the cell left in its own. */
  public Queues.Count end() {
    evidence.machine().peripherals().speaker().listenForPitches(null);
    Queues.Count unused = evidence.machine().queues().flush();
    restoreQueues.run();
    return unused;
  }

  /** Runs some of the cell's BASIC, and fails unless that ends as it should. */
  public Outcome supervise(Supplier<Outcome> work) {
    Watchdog watchdog = new Watchdog(evidence);
    Outcome outcome = hasOwnTimeLimit ? work.get() : watchdog.guard(work);
    if (outcome.pause().isPresent()) {
      requireAllowed(outcome.pause().get(), watchdog);
    } else if (outcome.ran() && evidence.machine().basic().endedInSubroutine()) {
      throw new Fault(
          Check.FAILED,
          "The subroutine that this check called never came back."
              + " It should return, and not end the program or stay in a loop.");
    }
    return outcome;
  }

  /** Makes one check. If it holds, it shows a tick. */
  public void make(String argument) {
    Check check = byArgument.get(argument);
    try {
      outputs.show(Notes.bundle("✓ " + new Watchdog(evidence).guard(() -> check.make(evidence))));
    } catch (Break stop) {
      if (stop.reason() == Break.Reason.INTERRUPT) {
        throw stop;
      }
      throw check.failure("The program was still running when this check's time ran out.");
    }
  }

  /** The error for a check that stands below lines that did not run. */
  public static Fault incomplete(String skipped) {
    return new Fault(
        Check.FAILED, "The program did not end, so the check could not go on.\n" + skipped);
  }

  private void requireAllowed(Outcome.Pause pause, Watchdog watchdog) {
    if (hasOwnTimeLimit || pause.reason() == Break.Reason.INTERRUPT) {
      return;
    }
    String problem =
        pause.reason() == Break.Reason.NO_KEYS
            ? "The program waits for a key that this check does not press."
            : "The program was still running after "
                + watchdog.limitReached()
                + ". Look for a loop that never ends.";
    String line = pause.place().filter(Place::isNumbered).map(Checks::reached).orElse("");
    throw new Fault(Check.FAILED, problem + line);
  }

  private static String reached(Place place) {
    return " It was in line " + place.lineNumber() + ".";
  }
}
