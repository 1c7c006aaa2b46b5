package tenprint.engine.advice.hints;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A way of writing that comes from another language, or from maths.
 *
 * @param repairs what might replace it, the best first; see {@link TypedLine#replace}
 */
record Mistake(Pattern pattern, String advice, List<String> repairs) {
  /** In a pattern, {@code <start>} is where a statement starts, and {@code <end>} where it ends. */
  static Mistake of(String pattern, String advice, String... repairs) {
    String full =
        pattern
            .replace("<start>", "(?<=^|:|: |THEN |ELSE )")
            .replace("<end>", "(?= *(?:$|:|ELSE\\b))")
            .replace("<name>", "[A-Z][\\w.]*[$%]?")
            .replace("<point>", "([-+*/\\w.]+ *, *[-+*/\\w.]+)")
            .replace("<string>", "\" *\"");
    return new Mistake(Pattern.compile(full, Pattern.CASE_INSENSITIVE), advice, List.of(repairs));
  }
}
