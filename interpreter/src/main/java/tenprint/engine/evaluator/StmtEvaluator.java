package tenprint.engine.evaluator;

import tenprint.engine.program.Instruction;
import tenprint.engine.program.Position;
import tenprint.engine.program.Stmt;
import tenprint.engine.program.Target;
import tenprint.engine.runtime.Evaluator;
import tenprint.engine.runtime.Executor;
import tenprint.engine.runtime.Halt;
import tenprint.engine.tree.Closure;
import tenprint.engine.tree.Expr;
import tenprint.machine.Clock;

/**
 * Does what each kind of {@link Stmt} means.
 *
 * <p>It gives control back to the executor, which polls the clock, at the places where compiled
 * code polls: after a FOR, a jump backwards, a return, or a method that is not pure.
 */
public final class StmtEvaluator implements Evaluator {
  /** Marks a position that has been evaluated once. */
  private static final Object VISITED = new Object();

  private final Executor executor;
  private final Clock clock;
  private final Nesting nesting;
  private final ExprEvaluator exprs;

  /**
   * @param maxDepth how deep expressions and the calls in them may nest on one stack
   */
  public StmtEvaluator(Executor executor, int maxDepth) {
    this.executor = executor;
    clock = executor.clock();
    nesting = new Nesting(maxDepth);
    exprs = new ExprEvaluator(nesting);
  }

  @Override
  public Closure prepare(Expr expr) {
    return exprs.prepare(expr);
  }

  @Override
  public Position run(Position start) {
    Position at = start;
    while (true) {
      Step step = begin(at);
      Position next = perform(step, at);
      if (next.isEnd() || step.transfers) {
        return next;
      }
      boolean loops = next != step.following && !step.calls && !next.isBelow(at);
      if (loops || step.calls) {
        // The executor counts a loop's head again, so that it is compiled before what lies inside.
        next.countVisit();
      }
      boolean mayPoll = nesting.takeCalled() || step.opensLoop;
      boolean mustPoll = loops || clock.due() && (mayPoll || clock.isInterrupted());
      if (mustPoll || !executor.isCold(next)) {
        return next;
      }
      at = next;
    }
  }

  private Step begin(Position at) {
    executor.moveTo(at);
    Step step = at.memo() instanceof Step kept && kept.edits == executor.edits() ? kept : step(at);
    if (step.opensStatement && executor.isWatched()) {
      executor.watch();
    }
    clock.spend(step.cost);
    if (step.surcharge != null) {
      clock.spend(step.surcharge.asInt());
    }
    return step;
  }

  /** Code that runs only once keeps no closures, which would double a long program's memory. */
  private Step step(Position at) {
    Instruction instruction = at.instruction();
    Step step = new Step(at, instruction, executor.edits(), exprs);
    at.setMemo(at.memo() == null ? VISITED : step);
    return step;
  }

  /** Tells where control goes next. */
  private Position perform(Step step, Position at) {
    if (step.isPlain) {
      step.expr.asBits();
      return step.following;
    }
    Stmt stmt = step.stmt;
    if (stmt instanceof Stmt.Jump jump) {
      return jump(step, at, jump.target());
    } else if (stmt instanceof Stmt.Branch branch) {
      return step.expr.asBoolean() ? executor.resolve(at, branch.target()) : step.following;
    } else if (stmt instanceof Stmt.Next next) {
      return next(step, next);
    } else if (stmt instanceof Stmt.Gosub gosub) {
      return executor.gosub(executor.search(at, gosub.target()), step.following);
    } else if (stmt instanceof Stmt.Select select) {
      return executor.select(at, select, step.expr.asInt());
    }
    return (Position) step.expr.asObject();
  }

  private Position next(Step step, Stmt.Next next) {
    if (step.loop == null || !executor.stack().isInnermost(step.loop)) {
      step.loop = executor.unwind(next);
    }
    return executor.repeat(step.loop, step.following);
  }

  private Position jump(Step step, Position from, Target target) {
    Position to = executor.resolve(from, target);
    if (from.holdsByJumpingTo(to)) {
      throw Halt.holding();
    }
    int searchTime = target.searchTime(from);
    clock.spend(searchTime);
    if (!to.isEnd() && to.isBelow(from)) {
      step.becomePlain(to, searchTime);
    }
    return to;
  }
}
