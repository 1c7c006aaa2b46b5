package tenprint.engine.evaluator;

import tenprint.engine.program.Instruction;
import tenprint.engine.program.Position;
import tenprint.engine.program.Stmt;
import tenprint.engine.program.Target;
import tenprint.engine.runtime.Evaluator;
import tenprint.engine.runtime.Executor;
import tenprint.engine.runtime.Halt;
import tenprint.engine.tree.Evaluation;
import tenprint.machine.Clock;

/**
 * Does what each kind of {@link Stmt} means.
 *
 * <p>It gives control back to the executor, which polls the clock, at the places where compiled
 * code polls: after a FOR, a jump backwards, a return, or a method that is not pure.
 */
public final class StmtEvaluator implements Evaluator {
  private final Executor executor;
  private final Clock clock;
  private final ExprEvaluator exprs;

  /**
   * @param maxDepth how deep expressions and the calls in them may nest, before memory is said to
   *     be full
   */
  public StmtEvaluator(Executor executor, int maxDepth) {
    this.executor = executor;
    clock = executor.clock();
    exprs = new ExprEvaluator(maxDepth);
  }

  @Override
  public Evaluation expressions() {
    return exprs;
  }

  @Override
  public Position run(Position start) {
    Position at = start;
    while (true) {
      Stmt stmt = begin(at);
      Position next = perform(stmt, at);
      if (next.isEnd() || stmt instanceof Stmt.Transfer) {
        return next;
      }
      boolean loops = !stmt.calls() && !next.isBelow(at);
      if (loops || stmt.calls()) {
        // The executor counts a loop's head again, so that it is compiled before what lies inside.
        next.countVisit();
      }
      boolean mayPoll = exprs.takeCalledImpure() || stmt instanceof Stmt.For;
      boolean mustPoll = loops || mayPoll && clock.due() || clock.isInterrupted();
      if (mustPoll || !executor.isCold(next)) {
        return next;
      }
      at = next;
    }
  }

  private Stmt begin(Position at) {
    executor.moveTo(at);
    Instruction instruction = at.instruction();
    if (instruction.opensStatement() && executor.isWatched()) {
      executor.watch();
    }
    clock.spend(instruction.cost());
    if (instruction.surcharge() != null) {
      clock.spend(exprs.asInt(instruction.surcharge().time()));
    }
    return instruction.stmt();
  }

  /** Tells where control goes next. */
  private Position perform(Stmt stmt, Position at) {
    if (stmt instanceof Stmt.Jump jump) {
      return jump(at, jump.target());
    } else if (stmt instanceof Stmt.Branch branch) {
      return exprs.asBoolean(branch.expr()) ? executor.resolve(at, branch.target()) : at.next();
    } else if (stmt instanceof Stmt.Gosub gosub) {
      return executor.gosub(executor.search(at, gosub.target()), at.next());
    } else if (stmt instanceof Stmt.Select select) {
      return executor.select(at, select, exprs.asInt(select.expr()));
    } else if (stmt instanceof Stmt.Transfer transfer) {
      return (Position) exprs.asObject(transfer.expr());
    } else if (stmt instanceof Stmt.Next next) {
      return executor.next(at, next);
    }
    exprs.perform(stmt.expr());
    return at.next();
  }

  private Position jump(Position from, Target target) {
    Position to = executor.resolve(from, target);
    if (from.holdsByJumpingTo(to)) {
      throw Halt.holding();
    }
    clock.spend(target.searchTime(from));
    return to;
  }
}
