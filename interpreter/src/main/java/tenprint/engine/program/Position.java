package tenprint.engine.program;

import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Exprs;

/**
 * The place of an instruction: what a jump goes to and the stack remembers. Each has one object.
 */
public final class Position implements Comparable<Position> {
  private final Line line;
  private final int index;
  private Code code;
  private Object memo;
  private int visits;

  // The last jump from here that was looked up, where it led, and how many edits there had been.
  private Target target;
  private Position destination;
  private long edits;

  /** Compiled code that starts at a position. */
  public abstract static class Code {
    protected Code() {}

    /**
     * Runs until control leaves this code.
     *
     * @param depth how many GOSUBs are open as JVM calls
     * @return where to go on
     */
    @Callable
    public abstract Position run(int depth);
  }

  Position(Line line, int index) {
    this.line = line;
    this.index = index;
  }

  /** A new position outside every line: reaching it ends a run. */
  public static Position newEnd() {
    Position end = new Position(null, 0);
    end.code =
        new Code() {
          @Override
          public Position run(int depth) {
            return end;
          }
        };
    return end;
  }

  public boolean isEnd() {
    return line == null;
  }

  public Line line() {
    return line;
  }

  public int index() {
    return index;
  }

  /** What stands here. Past a line's last instruction, that is a jump to the next line. */
  public Instruction instruction() {
    return line.instruction(index);
  }

  public Stmt stmt() {
    return instruction().stmt();
  }

  public Position next() {
    return line.position(index + 1);
  }

  /** The position before this one in the same line, or this one if it is the first. */
  public Position previous() {
    return line.position(Math.max(0, index - 1));
  }

  /** Whether this stands further on than another position, in the same listing. */
  public boolean isBelow(Position other) {
    // A replaced line may still be running. It shares its number with the line that replaced it.
    return line == other.line
        ? index > other.index
        : line.listing() == other.line.listing() && line.number() > other.line.number();
  }

  /** Whether a jump from here can only come back here, as the GOTO at the end of a drawing does. */
  public boolean holdsByJumpingTo(Position destination) {
    if (destination.line != line) {
      return false;
    }
    Position at = destination;
    while (at.index < index
        && at.stmt() instanceof Stmt.Evaluate idle
        && idle.expr() == Exprs.NOTHING) {
      at = at.next();
    }
    return at == this;
  }

  /** Where a jump from here leads. The answer is kept while the count of edits stays the same. */
  public Position resolve(Target jump, long editCount) {
    if (jump != target || editCount != edits) {
      destination = jump.resolve(this);
      target = jump;
      edits = editCount;
    }
    return destination;
  }

  /** Control has come here from elsewhere, and found no compiled code. */
  public void countVisit() {
    visits++;
  }

  public void markHot() {
    visits = Integer.MAX_VALUE;
  }

  public int visits() {
    return visits;
  }

  /** The code compiled to start here, or null. */
  public Code code() {
    return code;
  }

  public void setCode(Code code) {
    this.code = code;
  }

  /** What the evaluator keeps here, or null. */
  public Object memo() {
    return memo;
  }

  public void setMemo(Object memo) {
    this.memo = memo;
  }

  /** Orders the positions of one listing as they stand in its text, with ends last. */
  @Override
  public int compareTo(Position other) {
    if (isEnd() || other.isEnd()) {
      return Boolean.compare(isEnd(), other.isEnd());
    }
    int byLine = Integer.compare(line.number(), other.line.number());
    return byLine != 0 ? byLine : Integer.compare(index, other.index);
  }
}
