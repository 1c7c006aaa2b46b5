package tenprint.engine.evaluator;

import java.util.function.Supplier;

/** Counts how deep calls nest, since not every host can recover from a full stack. */
final class Nesting {
  private final int maxDepth;
  private int depth;
  private boolean called;

  /**
   * @param maxDepth how many open closures a stack has room for
   */
  Nesting(int maxDepth) {
    this.maxDepth = maxDepth;
  }

  /** Refuses a single expression that is too deep. */
  void requireRoomFor(int height) {
    if (height > maxDepth) {
      throw new StackOverflowError();
    }
  }

  /** A call that is not pure begins, if the stack has room for it. */
  boolean enter(int levels) {
    boolean fits = depth + levels <= maxDepth;
    depth += fits ? levels : 0;
    return fits;
  }

  void leave(int levels) {
    depth -= levels;
    called = true;
  }

  /** Makes a call that has no room on this stack. */
  <T> T onNewStack(Supplier<T> call) {
    int outer = depth;
    depth = 0;
    try {
      return Stacks.callOnAnother(call);
    } finally {
      depth = outer;
      called = true;
    }
  }

  /** Whether a call has ended since this was last asked. */
  boolean takeCalled() {
    boolean wasCalled = called;
    called = false;
    return wasCalled;
  }
}
