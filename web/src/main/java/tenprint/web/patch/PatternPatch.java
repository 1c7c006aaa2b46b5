package tenprint.web.patch;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What TeaVM's {@code Pattern} lacks. */
@Patch("java.util.regex.Pattern")
abstract class PatternPatch {
  public Predicate<String> asPredicate() {
    return new Test((Pattern) (Object) this, false);
  }

  public Predicate<String> asMatchPredicate() {
    return new Test((Pattern) (Object) this, true);
  }

  /** Whether a pattern matches the whole of a text, or some part. */
  record Test(Pattern pattern, boolean whole) implements Predicate<String> {
    @Override
    public boolean test(String text) {
      return whole ? pattern.matcher(text).matches() : pattern.matcher(text).find();
    }
  }
}
