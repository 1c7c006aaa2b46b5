package tenprint.engine.program;

import tenprint.engine.error.Failure;

/** The start of a line of the stored program, which must exist. */
public record LineTarget(Listing program, int number, Failure missing, Search search)
    implements Target {
  /** The time that a BASIC takes to find a line. It may change only when the program does. */
  public interface Search {
    int time(Line from, int number);
  }

  /** A line that is found in no time. */
  public LineTarget(Listing program, int number, Failure missing) {
    this(program, number, missing, null);
  }

  public LineTarget foundBy(Search timed) {
    return new LineTarget(program, number, missing, timed);
  }

  @Override
  public int searchTime(Position from) {
    return search == null ? 0 : search.time(from.line(), number);
  }

  @Override
  public Position resolve(Position from) {
    return start();
  }

  public Position start() {
    Line line = program.line(number);
    if (line == null) {
      throw missing.withHint(hint());
    }
    return line.start();
  }

  private String hint() {
    Line below = program.lineBefore(number);
    Line above = program.lineFrom(number);
    if (below == null && above == null) {
      return "No program is stored yet. Run the cell that holds its numbered lines first.";
    }
    String nearest =
        below == null || above == null
            ? "is " + (below == null ? above : below).number()
            : "are " + below.number() + " and " + above.number();
    return "The program has no line " + number + ". The nearest " + nearest + ".";
  }
}
