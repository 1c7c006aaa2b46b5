package tenprint.engine.evaluator;

import tenprint.engine.program.Instruction;
import tenprint.engine.program.Loop;
import tenprint.engine.program.Position;
import tenprint.engine.program.Stmt;
import tenprint.engine.tree.Closure;
import tenprint.engine.tree.Expr;

/** An instruction that is ready to be evaluated. It holds until the program is edited. */
final class Step {
  final long edits;
  final Instruction instruction;
  final Stmt stmt;
  final boolean calls;
  final Closure expr;
  final Closure surcharge;
  final Position following;

  /** The loop that this NEXT found last. */
  Loop loop;

  Step(Position at, Instruction instruction, long edits, ExprEvaluator exprs) {
    this.edits = edits;
    this.instruction = instruction;
    stmt = instruction.stmt();
    calls = stmt.calls();
    expr = exprs.prepare(stmt.expr());
    Expr time = instruction.surcharge() == null ? null : instruction.surcharge().time();
    surcharge = time == null ? null : exprs.prepare(time);
    following = stmt instanceof Stmt.Jump || stmt instanceof Stmt.Transfer ? null : at.next();
  }
}
