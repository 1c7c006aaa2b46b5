package tenprint.engine.advice.rules;

import java.util.List;
import java.util.Locale;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.program.Line;
import tenprint.engine.syntax.Chars;

/** An assignment whose name starts with a keyword, on a machine that needs no space after one. */
public final class HiddenKeywords extends Rule {
  @Override
  protected void check(Review review) {
    for (Line line : review.linesIfShort()) {
      String typed = afterNumber(line);
      int end = Chars.skip(typed, 0, Chars::isLetter);
      if (end > "REM".length() + 1 && typed.indexOf('=', end) > 0) {
        check(review, line, typed);
      }
    }
  }

  /** LETX=1 and PRINTA=B are only written without a space. */
  private static void check(Review review, Line line, String typed) {
    for (String keyword : List.of("REM", "DATA", "PRINT", "LET")) {
      if (Chars.hasWord(typed, 0, keyword)
          && typed.substring(keyword.length()).matches("[A-Za-z]{2,}\\$? *= *[\\w\"(-].*")
          && !(keyword.equals("LET") && isRead(review, typed))) {
        String name = typed.split("[ =]")[0];
        review.warn(
            line,
            name.toUpperCase(Locale.ROOT),
            "%s starts with the keyword %s, so the line does not set it. Choose another name.",
            name,
            keyword);
      }
    }
  }

  private static boolean isRead(Review review, String typed) {
    String name = typed.substring("LET".length()).split("[ =]")[0].toUpperCase(Locale.ROOT);
    return !review.isWhole()
        || review.names().reads().containsKey(review.language().identity(name));
  }
}
