package tenprint.web.patch;

import tenprint.engine.program.Position;

/**
 * A browser optimises a function only for its later calls, so what is inlined into this endless
 * loop would stay slow. TeaVM inlines what is called from one place, and so here there are two.
 */
@Patch("tenprint.engine.runtime.Executor")
abstract class ExecutorPatch {
  abstract Position step(Position from, int depth);

  public Position run(Position start) {
    Position next = start.isEnd() ? start : step(start, 0);
    while (!next.isEnd()) {
      next = step(next, 0);
    }
    return next;
  }
}
