package tenprint.debugger;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import tenprint.interpreter.Interpreter;
import tenprint.interpreter.Observer;
import tenprint.machine.Clock;

/** The notebook that is being debugged. */
public interface Debuggee {
  Interpreter basic();

  Clock clock();

  /** The text of the cell that an origin names, as it last ran. */
  Optional<String> cellText(String origin);

  /** Sets the observer of the running cell and of those to come, or removes it when given null. */
  void watch(Observer observer);

  /** Shows the running cell's text and screen so far. */
  void showOutputs();

  /**
   * Suspends the cell, and answers the debugger's requests until one resumes it.
   *
   * @throws tenprint.machine.Break if the user interrupts instead
   */
  void waitUntil(BooleanSupplier resumed);
}
