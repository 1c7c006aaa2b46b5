package tenprint.engine.evaluator;

import tenprint.engine.program.Instruction;
import tenprint.engine.program.Loop;
import tenprint.engine.program.Position;
import tenprint.engine.program.Stmt;
import tenprint.engine.tree.Closure;
import tenprint.engine.tree.Expr;

/**
 * An instruction that is ready to be evaluated. It holds until the program is edited. It copies
 * what each run needs, since reaching for other objects misses the cache in a large program.
 */
final class Step {
  final long edits;
  final Stmt stmt;
  final boolean opensStatement;
  final boolean opensLoop;
  final boolean calls;
  final boolean transfers;
  final Closure expr;
  final Closure surcharge;
  int cost;

  /** Whether it only evaluates its expression, and goes on at {@link #following}. */
  boolean isPlain;

  Position following;

  /** The loop that this NEXT found last. */
  Loop loop;

  Step(Position at, Instruction instruction, long edits, ExprEvaluator exprs) {
    this.edits = edits;
    stmt = instruction.stmt();
    opensStatement = instruction.opensStatement();
    opensLoop = stmt instanceof Stmt.For;
    calls = stmt.calls();
    transfers = stmt instanceof Stmt.Transfer;
    expr = exprs.prepare(stmt.expr());
    Expr time = instruction.surcharge() == null ? null : instruction.surcharge().time();
    surcharge = time == null ? null : exprs.prepare(time);
    cost = instruction.cost();
    isPlain = opensLoop || stmt instanceof Stmt.Evaluate || stmt instanceof Stmt.Bracket;
    following = transfers || stmt instanceof Stmt.Jump ? null : at.next();
  }

  /** This jump, such as a line's end, has turned out to lead further down. */
  void becomePlain(Position destination, int searchTime) {
    isPlain = true;
    following = destination;
    cost += searchTime;
  }
}
