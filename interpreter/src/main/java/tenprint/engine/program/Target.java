package tenprint.engine.program;

import tenprint.engine.error.Failure;

/** Where a jump goes. It is looked up when the jump is compiled, and again after each edit. */
public interface Target {
  Target NEXT_LINE = from -> from.line().listing().startFrom(from.line().number() + 1);

  /**
   * The position that the jump at {@code from} reaches in the program as it is now.
   *
   * @throws Failure if there is none; the jump then throws that, if it is ever taken
   */
  Position resolve(Position from);

  /** The microseconds that a GOTO, GOSUB or ON at {@code from} took the original to find it. */
  default int searchTime(Position from) {
    return 0;
  }

  /** A target that the parser places, before or after it emits the jumps to it. */
  final class Label implements Target {
    private Position position;

    public void place(Position position) {
      this.position = position;
    }

    /** One that a syntax error left unplaced stands for the rest of the line being skipped. */
    @Override
    public Position resolve(Position from) {
      return position != null ? position : NEXT_LINE.resolve(from);
    }
  }
}
