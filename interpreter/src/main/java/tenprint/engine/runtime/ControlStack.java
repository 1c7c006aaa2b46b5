package tenprint.engine.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Loop;
import tenprint.engine.program.Position;
import tenprint.engine.program.Stmt;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Operation;
import tenprint.engine.tree.Pure;

/**
 * The open FOR loops and GOSUBs. It is dynamic, as in the originals: a program may jump out of a
 * loop, or reach a NEXT from anywhere.
 */
@Pure
public final class ControlStack {
  private static final int FIRST_LENGTH = 64;

  /** The usual cause of a RETURN without GOSUB. */
  public static final String MISSING_END =
      "If the program ran into a subroutine, put an END before it.";

  private final Rules rules;
  private final int callSize;
  private final int loopSize;
  private int capacity;

  /** Each a {@link Loop}, or the {@link Position} at which a call resumes. Index 0 stays empty. */
  private Object[] frames = new Object[FIRST_LENGTH];

  private double[] limits = new double[FIRST_LENGTH];
  private double[] steps = new double[FIRST_LENGTH];
  private int[] wholeLimits = new int[FIRST_LENGTH];
  private int[] wholeSteps = new int[FIRST_LENGTH];
  private Position[] callers = new Position[FIRST_LENGTH];
  private int top;
  private int calls;
  private Listing abandonedCaller;

  /**
   * A machine's stack, measured in the machine's own units.
   *
   * @param noGosub what RETURN throws when there is nothing to return to
   */
  public record Rules(int capacity, int callSize, int loopSize, Failure overflow, Failure noGosub) {
    /** For a BASIC with neither FOR nor GOSUB. */
    public static final Rules NONE = new Rules(0, 0, 0, null, null);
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
    return calls * callSize + (top - calls) * loopSize;
  }

  /** How many calls are open. */
  public int calls() {
    return calls;
  }

  /** The typed lines whose GOSUB is open, or was when the stack was cleared; else null. */
  public Listing typedCaller() {
    for (int index = top; index > 0; index--) {
      if (frames[index] instanceof Position resume
          && !resume.isEnd()
          && !resume.line().isNumbered()) {
        return resume.line().listing();
      }
    }
    return abandonedCaller;
  }

  public void clear() {
    abandonedCaller = typedCaller();
    top = 0;
    calls = 0;
  }

  /** Drops the top frame, if there is one. */
  @Callable
  public void pop() {
    calls -= frames[top] instanceof Position ? 1 : 0;
    top = Math.max(0, top - 1);
  }

  @Callable
  public void pushLoop(Loop loop, double limit, double step) {
    int index = push(loop, loopSize);
    limits[index] = limit;
    steps[index] = step;
  }

  /** Drops the top frame, which is a loop. */
  @Callable
  public void popLoop() {
    top--;
  }

  /** The innermost loop's limit. A double holds a number of any dialect exactly. */
  @Callable
  public double limit() {
    return limits[top];
  }

  @Callable
  public double step() {
    return steps[top];
  }

  /** The same for whole numbers, which so need no conversion at each turn of the loop. */
  @Callable
  public void pushLoop(Loop loop, int limit, int step) {
    int index = push(loop, loopSize);
    wholeLimits[index] = limit;
    wholeSteps[index] = step;
  }

  @Callable
  public int wholeLimit() {
    return wholeLimits[top];
  }

  @Callable
  public int wholeStep() {
    return wholeSteps[top];
  }

  /** Drops the loop with that counter and those inside it, if it was opened since the last call. */
  @Callable
  public void dropLoop(String counter) {
    int index = findLoop(counter);
    if (index > 0) {
      top = index - 1;
    }
  }

  /** Whether a loop is the top frame. */
  public boolean isInnermost(Loop loop) {
    return frames[top] == loop;
  }

  /**
   * Drops the loops inside the one with that body, if it was opened since the last call.
   *
   * @return that loop, or null
   */
  public Loop unwindTo(Position body) {
    for (int index = top; frames[index] instanceof Loop loop; index--) {
      if (loop.body() == body) {
        top = index;
        return loop;
      }
    }
    return null;
  }

  /** Opens the loop that a NEXT names, and tells whether it is the expected one. */
  @Callable
  public boolean unwindsTo(Loop expected, Stmt.Next next) {
    return frames[top] == expected || unwind(next) == expected;
  }

  /** Drops the loops inside the one that a NEXT names, and gives that one. */
  Loop unwind(Stmt.Next next) {
    int index = findLoop(next.counter());
    if (index == 0) {
      throw next.unmatched().raise();
    }
    top = index;
    Loop loop = ((Loop) frames[index]).current();
    frames[index] = loop;
    return loop;
  }

  /** GOSUB. Tells how many calls were open before. */
  @Callable
  public int pushCall(Position resume) {
    push(resume, callSize);
    return calls++;
  }

  /** A call in the middle of a statement, which cannot be resumed from the trampoline. */
  int pushCall(Position resume, Position caller) {
    int before = pushCall(resume);
    callers[top] = caller;
    return before;
  }

  /** Whether so many more calls would fit. */
  @Callable
  public boolean hasRoomForCalls(int count) {
    return used() + count * callSize <= capacity;
  }

  /** Adds a call that was left out, beneath so many that were made from it. */
  void insertCall(Position resume, int beneath) {
    if (top + 1 == frames.length) {
      grow();
    }
    int index = ++top - beneath;
    System.arraycopy(frames, index, frames, index + 1, beneath);
    frames[index] = resume;
    calls++;
  }

  /** Whether an expression is a plain RETURN. */
  public static boolean isReturn(Expr expr) {
    return expr instanceof Expr.Call call
        && call.operation()
            == Operation.of(ControlStackOps.popCall(Exprs.zero(ControlStack.class)));
  }

  /** RETURN: drops the last call with the loops opened since, and tells where to go on. */
  @Callable
  public Position popCall() {
    if (calls == 0) {
      throw rules.noGosub();
    }
    Object frame;
    do {
      frame = frames[top--];
    } while (!(frame instanceof Position));
    calls--;
    return (Position) frame;
  }

  /** The statements whose calls are open, innermost first. */
  public List<Position> callers() {
    List<Position> open = new ArrayList<>();
    for (int index = top; index > 0; index--) {
      if (frames[index] instanceof Position resume) {
        open.add(resume.isEnd() ? callers[index] : resume.previous());
      }
    }
    return open;
  }

  /** Drops frames until only so many calls are open. */
  void dropCallsAbove(int kept) {
    while (calls > kept) {
      popCall();
    }
  }

  /** The index of a loop that was opened since the last call, or 0. */
  private int findLoop(String counter) {
    for (int index = top; frames[index] instanceof Loop loop; index--) {
      if (counter == null || counter.equals(loop.counter())) {
        return index;
      }
    }
    return 0;
  }

  private int push(Object frame, int size) {
    if (used() + size > capacity) {
      throw overflow();
    }
    if (top + 1 == frames.length) {
      grow();
    }
    frames[++top] = frame;
    return top;
  }

  /** The machine's error, with the cause before its hint if that can be found. */
  private Failure overflow() {
    Stream<Position> pushers =
        Arrays.stream(frames, 1, top + 1)
            .map(frame -> frame instanceof Loop loop ? loop.body() : (Position) frame)
            .filter(resume -> !resume.isEnd())
            .map(Position::previous);
    Failure full = rules.overflow();
    return new StackLeak(pushers)
        .cause()
        .map(cause -> full.withHint(cause + full.hint().map(" "::concat).orElse("")))
        .orElse(full);
  }

  private void grow() {
    int length = 2 * frames.length;
    limits = Arrays.copyOf(limits, length);
    steps = Arrays.copyOf(steps, length);
    wholeLimits = Arrays.copyOf(wholeLimits, length);
    wholeSteps = Arrays.copyOf(wholeSteps, length);
    callers = Arrays.copyOf(callers, length);
    frames = Arrays.copyOf(frames, length);
  }
}
