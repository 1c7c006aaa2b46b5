package tenprint.engine.foreign;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import tenprint.engine.error.Span;
import tenprint.engine.foreign.KeywordFinder.Use;
import tenprint.interpreter.Help;

/**
 * The hint for a syntax error at a keyword of another BASIC. It names no machine, since one line
 * cannot show that the rest of the listing would parse there.
 */
public final class ForeignKeyword {
  private static final Pattern NEXT_STATEMENT = Pattern.compile(":|THEN|ELSE");

  private ForeignKeyword() {}

  /** The hint, if the marked token is such a keyword or its statement starts with one. */
  public static Optional<String> hint(String typed, Span mark, List<Help> keywords) {
    KeywordSet own = new KeywordSet(keywords);
    String code = KeywordFinder.code(typed);
    return new KeywordFinder(List.of(typed), List.of())
        .in(typed).stream()
            .filter(use -> !own.has(use.keyword()) && isMarked(use, code, mark))
            .findFirst()
            .map(
                use ->
                    typed.substring(use.start(), use.end())
                        + " is a keyword of another BASIC, but not of this machine. %help lists those that it has.");
  }

  private static boolean isMarked(Use use, String code, Span mark) {
    if (mark.start() < use.end()) {
      return use.start() <= mark.start();
    }
    return KeywordFinder.opensStatement(code, use.start())
        && !NEXT_STATEMENT.matcher(code.substring(use.end(), mark.start())).find();
  }
}
