package tenprint.web.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** What TeaVM's {@code Matcher} lacks. */
@Patch("java.util.regex.Matcher")
abstract class MatcherPatch {
  public Matcher appendReplacement(StringBuilder text, String replacement) {
    StringBuffer more = new StringBuffer();
    self().appendReplacement(more, replacement);
    text.append(more);
    return self();
  }

  public StringBuilder appendTail(StringBuilder text) {
    return text.append(self().appendTail(new StringBuffer()));
  }

  public String replaceAll(Function<MatchResult, String> replacer) {
    Matcher matcher = self().reset();
    StringBuffer text = new StringBuffer();
    while (matcher.find()) {
      matcher.appendReplacement(text, replacer.apply(matcher));
    }
    return matcher.appendTail(text).toString();
  }

  public Stream<MatchResult> results() {
    List<MatchResult> results = new ArrayList<>();
    while (self().find()) {
      results.add(self().toMatchResult());
    }
    return results.stream();
  }

  private Matcher self() {
    return (Matcher) (Object) this;
  }
}
