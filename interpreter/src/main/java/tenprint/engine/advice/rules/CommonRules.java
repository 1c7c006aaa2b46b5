package tenprint.engine.advice.rules;

import java.util.ArrayList;
import java.util.List;
import tenprint.engine.advice.Rule;

/** The rules that many machines share. */
public final class CommonRules {
  private CommonRules() {}

  /** The rules for any BASIC with comparisons and FOR, and then a dialect's own. */
  public static List<Rule> structured(Rule... own) {
    List<Rule> rules = new ArrayList<>(List.of(own));
    rules.addAll(
        List.of(
            new Comparisons(),
            new Printing(),
            new Counting(),
            new Loops(),
            new Rounding(),
            new Assignments()));
    return rules;
  }

  /** Those, and the rules for line numbers and for variables that need no declaration. */
  public static List<Rule> classic(Rule... own) {
    List<Rule> rules = structured(own);
    rules.addAll(
        List.of(
            new BrokenLines(),
            new SideBySide(),
            new Branches(),
            new Jumps(),
            new LineOrder(),
            new UnsetNames()));

    return rules;
  }
}
