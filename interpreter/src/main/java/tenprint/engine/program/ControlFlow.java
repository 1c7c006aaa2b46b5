package tenprint.engine.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import tenprint.engine.error.Failure;

/** Where control can go, as far as the text tells. RETURN and computed jumps lead nowhere. */
public final class ControlFlow {
  private ControlFlow() {}

  /** The positions that can come next, if a GOSUB is taken to return. */
  public static List<Position> successors(Position at) {
    Stmt stmt = at.stmt();
    List<Position> next = stmt.calls() ? new ArrayList<>() : targets(at);
    if (!(stmt instanceof Stmt.Jump || stmt instanceof Stmt.Transfer)) {
      next.add(at.next());
    }
    return next;
  }

  /** The starts of the subroutines that a statement can call. */
  public static List<Position> callees(Position at) {
    return at.stmt().calls() ? targets(at) : List.of();
  }

  /** All that can be reached, in the order of the text, without entering a barred position. */
  public static Set<Position> reach(Collection<Position> starts, Predicate<Position> barred) {
    return search(starts, barred, ControlFlow::successors);
  }

  /** The same, with the subroutines that are called on the way. */
  public static Set<Position> reachWithCalls(
      Collection<Position> starts, Predicate<Position> barred) {
    return search(
        starts,
        barred,
        at -> {
          List<Position> next = successors(at);
          next.addAll(callees(at));
          return next;
        });
  }

  private static Set<Position> search(
      Collection<Position> starts,
      Predicate<Position> barred,
      Function<Position, List<Position>> steps) {
    Set<Position> reached = new TreeSet<>();
    Deque<Position> waiting = new ArrayDeque<>(starts);
    while (!waiting.isEmpty()) {
      Position at = waiting.pop();
      if (!at.isEnd() && !barred.test(at) && reached.add(at)) {
        waiting.addAll(steps.apply(at));
      }
    }
    return reached;
  }

  private static List<Position> targets(Position at) {
    List<Position> found = new ArrayList<>();
    for (Target target : at.stmt().targets()) {
      try {
        found.add(target.resolve(at));
      } catch (Failure noSuchLine) {
        // The run would end here.
      }
    }
    return found;
  }
}
