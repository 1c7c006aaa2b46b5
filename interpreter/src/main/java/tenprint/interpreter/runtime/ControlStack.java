package tenprint.interpreter.runtime;

import java.util.ArrayList;
import java.util.List;
import tenprint.interpreter.error.Failure;
import tenprint.interpreter.program.Loop;
import tenprint.interpreter.program.Position;
import tenprint.interpreter.program.Stmt;
import tenprint.interpreter.tree.Pure;

/**
 * The open FOR loops and GOSUBs. It is dynamic, as in the originals: a program may jump out of a
 * loop, or reach a NEXT from anywhere. Frames are reused, so pushing allocates nothing.
 */
@Pure
public final class ControlStack {
  private final Frame bottom = new Frame(null);
  private final Rules rules;
  private final int callSize;
  private final int loopSize;
  private Frame top = bottom;
  private int capacity;

  /**
   * A machine's stack, measured in the machine's own units.
   *
   * @param noGosub what RETURN throws when there is nothing to return to
   */
  public record Rules(int capacity, int callSize, int loopSize, Failure overflow, Failure noGosub) {
    /** For a BASIC with neither FOR nor GOSUB. */
    public static final Rules NONE = new Rules(0, 0, 0, null, null);
  }

  /** A loop if it has one, else a call. */
  private static final class Frame {
    final Frame below;
    Frame above;
    Loop loop;
    double limit;
    double step;
    Position resume;
    Position caller;
    int used;
    int calls;

    Frame(Frame below) {
      this.below = below;
    }
  }

  ControlStack(Rules rules) {
    this.rules = rules;
    callSize = rules.callSize();
    loopSize = rules.loopSize();
    capacity = rules.capacity();
  }

  /** For a machine whose stack shares its memory with the variables. */
  public void setCapacity(int capacity) {
    this.capacity = capacity;
  }

  /** How much of the capacity is in use. */
  public int used() {
    return top.used;
  }

  /** How many calls are open. */
  public int calls() {
    return top.calls;
  }

  public void clear() {
    top = bottom;
  }

  /** Drops the top frame, if there is one. */
  public void pop() {
    if (top != bottom) {
      top = top.below;
    }
  }

  public void pushLoop(Loop loop, double limit, double step) {
    Frame frame = push(loopSize, 0);
    frame.loop = loop;
    frame.limit = limit;
    frame.step = step;
  }

  /** The innermost loop's limit. A double holds a number of any dialect exactly. */
  public double limit() {
    return top.limit;
  }

  public double step() {
    return top.step;
  }

  /** Drops the loop with that counter and those inside it, if it was opened since the last call. */
  public void dropLoop(String counter) {
    Frame frame = findLoop(counter);
    if (frame != null) {
      top = frame.below;
    }
  }

  /** Opens the loop that a NEXT names, and tells whether it is the expected one. */
  public boolean unwindsTo(Loop expected, Stmt.Next next) {
    return top.loop == expected || unwind(next) == expected;
  }

  /** Drops the loops inside the one that a NEXT names, and gives that one. */
  Loop unwind(Stmt.Next next) {
    Frame frame = findLoop(next.counter());
    if (frame == null) {
      throw next.unmatched().raise();
    }
    top = frame;
    frame.loop = frame.loop.current();
    return frame.loop;
  }

  /** GOSUB. */
  public void pushCall(Position resume) {
    Frame frame = push(callSize, 1);
    frame.loop = null;
    frame.resume = resume;
  }

  /** A call in the middle of a statement, which cannot be resumed from the trampoline. */
  void pushCall(Position resume, Position caller) {
    pushCall(resume);
    top.caller = caller;
  }

  /** RETURN: drops the last call with the loops opened since, and tells where to go on. */
  public Position popCall() {
    Frame frame = top;
    while (frame.loop != null) {
      frame = frame.below;
    }
    if (frame == bottom) {
      throw rules.noGosub();
    }
    top = frame.below;
    return frame.resume;
  }

  /** The statements whose calls are open, innermost first. */
  public List<Position> callers() {
    List<Position> callers = new ArrayList<>();
    for (Frame frame = top; frame != bottom; frame = frame.below) {
      if (frame.loop == null) {
        Position resume = frame.resume;
        callers.add(resume.isEnd() ? frame.caller : resume.line().position(resume.index() - 1));
      }
    }
    return callers;
  }

  /** Drops frames until only so many calls are open. */
  void dropCallsAbove(int calls) {
    while (top.calls > calls) {
      top = top.below;
    }
  }

  private Frame findLoop(String counter) {
    for (Frame frame = top; frame.loop != null; frame = frame.below) {
      if (counter == null || counter.equals(frame.loop.counter())) {
        return frame;
      }
    }
    return null;
  }

  private Frame push(int size, int calls) {
    Frame below = top;
    if (below.used + size > capacity) {
      throw rules.overflow();
    }
    Frame frame = below.above;
    if (frame == null) {
      frame = new Frame(below);
      below.above = frame;
    }
    frame.used = below.used + size;
    frame.calls = below.calls + calls;
    top = frame;
    return frame;
  }
}
