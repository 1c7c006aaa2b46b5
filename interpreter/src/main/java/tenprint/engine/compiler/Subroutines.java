package tenprint.engine.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tenprint.engine.program.Position;
import tenprint.engine.program.Stmt;
import tenprint.engine.runtime.Assumptions;
import tenprint.engine.runtime.Assumptions.Link;
import tenprint.engine.runtime.ClosedSubroutine;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.tree.Expr;

/** Finds which subroutines of one version of a program are {@link ClosedSubroutine}s. */
final class Subroutines {
  /** A closed subroutine never polls, so all that one call does must be brief. */
  private static final int MAX_STEPS = 1_000;

  private static final int MAX_COST = 1_000_000;
  private static final int MAX_NESTING = 8;

  private final Function<Plan, ClosedSubroutine> compiler;
  private final Map<Position, Optional<Closed>> known = new HashMap<>();
  private int nesting;

  /** A closed subroutine, and upper bounds on what one call of it takes. */
  record Closed(ClosedSubroutine code, Assumptions assumptions, int calls, int steps, int cost) {}

  Subroutines(Function<Plan, ClosedSubroutine> compiler) {
    this.compiler = compiler;
  }

  Optional<Closed> at(Position entry) {
    if (!known.containsKey(entry) && nesting < MAX_NESTING && !entry.isEnd()) {
      // One that is met again on the way is recursive.
      known.put(entry, Optional.empty());
      nesting++;
      try {
        known.put(entry, close(new Plan(entry, false)));
      } finally {
        nesting--;
      }
    }
    return known.getOrDefault(entry, Optional.empty());
  }

  private Optional<Closed> close(Plan plan) {
    if (!plan.steps().stream().allMatch(step -> onlyComputes(step, plan))) {
      return Optional.empty();
    }
    int calls = 0;
    int steps = plan.steps().size();
    long cost = 0;
    for (Step step : plan.steps()) {
      cost += step.instruction().cost() + step.links().stream().mapToLong(Link::searchTime).sum();
      for (Link link : step.callees()) {
        Closed callee = link.failure() == null ? at(link.position()).orElse(null) : null;
        if (callee == null) {
          return Optional.empty();
        }
        calls = Math.max(calls, callee.calls);
        steps += callee.steps;
        cost += callee.cost;
      }
    }
    return steps > MAX_STEPS || cost > MAX_COST
        ? Optional.empty()
        : Optional.of(
            new Closed(compiler.apply(plan), plan.assumptions(), calls + 1, steps, (int) cost));
  }

  private static boolean onlyComputes(Step step, Plan plan) {
    Stmt stmt = step.stmt();
    if (stmt instanceof Stmt.Transfer) {
      return ControlStack.isReturn(stmt.expr());
    }
    return step.pure()
        && !(stmt instanceof Stmt.Next)
        && !Trees.any(step.expr(), Subroutines::usesStack)
        && step.links().size() == stmt.targets().size()
        && !(stmt instanceof Stmt.Select && step.links().isEmpty())
        && step.links().stream()
            .noneMatch(link -> link.failure() == null && link.position().isEnd())
        && step.successors().stream()
            .allMatch(next -> plan.contains(next) && next.isBelow(step.position()));
  }

  private static boolean usesStack(Expr node) {
    return node instanceof Expr.Call call && call.operation().owner() == ControlStack.class;
  }
}
