package tenprint.engine.program;

import tenprint.engine.tree.Expr;

/** The part of an instruction's machine time that depends on the state of the run. */
public interface Surcharge {
  /**
   * The microseconds, as a pure {@code int} that cannot fail. Compiled code relies on this
   * expression, so the executor must be told of another as it is of an edit.
   */
  Expr time();
}
