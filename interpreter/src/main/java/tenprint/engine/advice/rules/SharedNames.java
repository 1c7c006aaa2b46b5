package tenprint.engine.advice.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tenprint.engine.advice.Names;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;

/** Two names that are one variable, on a machine where only the first two letters count. */
public final class SharedNames extends Rule {
  @Override
  protected void check(Review review) {
    Map<String, String> spellings = new HashMap<>();
    compare(review.names().sets(), spellings);
    compare(review.names().reads(), spellings);
  }

  private static void compare(Map<String, List<Names.Use>> uses, Map<String, String> spellings) {
    for (Map.Entry<String, List<Names.Use>> variable : uses.entrySet()) {
      for (Names.Use use : variable.getValue()) {
        spellings.putIfAbsent(variable.getKey(), earlier(variable.getKey(), use));
        String first = spellings.get(variable.getKey());
        if (isAnotherWord(first, use)) {
          use.statement()
              .warn(
                  "shared " + Spellings.stem(variable.getKey()),
                  "%s and %s are the same variable: only the first two letters of a name count. Start one of them with other letters.",
                  first,
                  use.name());
        }
      }
    }
  }

  /** A direct line shares its variables with all the code before it. */
  private static String earlier(String identity, Names.Use use) {
    Review review = use.statement().review();
    String first =
        review.scope() == Review.Scope.DIRECT ? review.history().spelling(identity) : null;
    return first == null ? use.name() : first.replace("(", "");
  }

  /** In a long program, one who writes CO for COUNT knows the rule. */
  private static boolean isAnotherWord(String first, Names.Use use) {
    String one = Spellings.stem(first);
    String other = Spellings.stem(use.name());
    return !one.equals(other)
        && (use.statement().review().isShort() || !one.startsWith(other) && !other.startsWith(one));
  }
}
