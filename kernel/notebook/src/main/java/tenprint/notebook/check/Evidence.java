package tenprint.notebook.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tenprint.machine.Break;
import tenprint.machine.Fault;
import tenprint.machine.Teletype;
import tenprint.notebook.state.Machine;

/**
 * What checks look at: the machine, and what their cell has printed and played. It stands between
 * the machine and the cell's outputs, and so sees no note, tick or echoed answer.
 */
final class Evidence implements Teletype {
  private static final int MOST_CHARACTERS = 4_000_000;

  private final StringBuilder printed = new StringBuilder();
  private final Set<Double> pitches = new LinkedHashSet<>();
  private final boolean hasOwnTimeLimit;
  private Machine machine;
  private Teletype outputs;

  Evidence(boolean hasOwnTimeLimit) {
    this.hasOwnTimeLimit = hasOwnTimeLimit;
  }

  /** Starts to watch a machine. What an earlier one did in this cell still counts. */
  void watch(Machine machine, Teletype outputs) {
    this.machine = machine;
    this.outputs = outputs;
    machine.attach(this);
  }

  Machine machine() {
    return machine;
  }

  /** An expression's value, as a literal. */
  String evaluate(String expression) {
    String literal = machine.basic().evaluate(expression);
    if (literal.isEmpty()) {
      throw new Fault(Check.FAILED, "The program stopped before " + expression + " had a value.");
    }
    return literal;
  }

  String printed() {
    return printed.toString();
  }

  /** Whether more was printed than is kept. */
  boolean isFlooded() {
    return printed.length() >= MOST_CHARACTERS;
  }

  void hear(double hertz) {
    pitches.add(hertz);
  }

  /** Each pitch once, in the order played. */
  List<Double> pitches() {
    machine.peripherals().speaker().catchUp();
    return List.copyOf(pitches);
  }

  @Override
  public void print(String text) {
    keep(text);
    outputs.print(text);
  }

  @Override
  public void printOnPaper(String text) {
    outputs.printOnPaper(text);
  }

  /** A check never asks the learner, so that it gives the same result when it is marked. */
  @Override
  public String readLine() {
    if (machine.queues().waiting().answers() == 0) {
      if (hasOwnTimeLimit) {
        // Nobody will answer, so the wait would use up the rest of the cell's %seconds.
        throw new Break(Break.Reason.TIME_UP);
      }
      throw new Fault(
          Check.FAILED, "The program waits for an answer or a key that this check does not give.");
    }
    keep("\n");
    return outputs.readLine();
  }

  @Override
  public void note(String text) {
    outputs.note(text);
  }

  private void keep(String text) {
    if (!isFlooded()) {
      printed.append(text);
    }
  }
}
