package tenprint.engine.runtime;

import tenprint.engine.program.Position;
import tenprint.engine.tree.Closure;
import tenprint.engine.tree.Expr;

/** Runs the code that an {@link Executor} has not compiled. */
public interface Evaluator {
  /** Runs at least one instruction, and tells where to go on. */
  Position run(Position start);

  Closure prepare(Expr expr);
}
