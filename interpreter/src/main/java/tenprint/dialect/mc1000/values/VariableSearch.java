package tenprint.dialect.mc1000.values;

import java.util.HashMap;
import java.util.Map;
import tenprint.engine.program.Surcharge;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Variable;

/**
 * The time that the MC1000 takes to find the names in a statement. For each name it passes the
 * variables, or the arrays, that were made earlier. A search is an earlier one and one more name.
 */
public final class VariableSearch implements Surcharge {
  private static final int TIME_TO_PASS_ONE = 40;

  /** Keeps the time of a huge statement within an {@code int}. */
  private static final int MAX_TIME = 1_000_000;

  private final Searches all;
  private final VariableSearch earlier;
  private final Named last;

  /** Those with one more name, so that statements with the same names share a search. */
  private final Map<Named, VariableSearch> longer = new HashMap<>();

  private final Variable total = new Variable("search time", int.class);
  private Expr time = total.load();

  /** The search for no name has neither an earlier one nor a last name. */
  VariableSearch(Searches all, VariableSearch earlier, Named last) {
    this.all = all;
    this.earlier = earlier;
    this.last = last;
  }

  public VariableSearch and(Named next) {
    return longer.computeIfAbsent(next, key -> all.add(new VariableSearch(all, this, next)));
  }

  @Override
  public Expr time() {
    return time;
  }

  public int microseconds() {
    return total.intValue;
  }

  /** Follows the tables, after the earlier search has done so. */
  void update() {
    total.intValue = Math.min(MAX_TIME, earlier.microseconds() + TIME_TO_PASS_ONE * last.passed());
  }

  /** Makes the time a constant if all the names exist, and else not. Tells whether that is new. */
  boolean settle() {
    boolean known = earlier.isSettled() && last.exists();
    if (known == isSettled()) {
      return false;
    }
    time = known ? Exprs.constant(microseconds()) : total.load();
    return true;
  }

  private boolean isSettled() {
    return earlier == null || time instanceof Expr.Constant;
  }
}
