package tenprint.engine.advice.rules;

import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.program.Line;
import tenprint.engine.syntax.Chars;

/** A syntax error in a line that the run has not reached, if its cause is known. */
public final class BrokenLines extends Rule {
  /** More than these are a listing for another BASIC, which gets its own note when it fails. */
  private static final int MOST = 5;

  @Override
  protected void check(Review review) {
    for (Line line : review.linesIfShort()) {
      String typed = line.origin().typed().strip();
      int sign = Chars.at(afterNumber(line), 0);
      if (line.isNumbered()
          && "+-*/^.".indexOf(sign) >= 0
          && typed.matches("[-+*/^.()\\d ]*[\\d)]")) {
        review.warn(
            line,
            "sum",
            "%s was stored, since a number at the start is a line number. To work it out, write PRINT %1$s.",
            typed);
      }
    }
    if (review.brokenLines().size() > MOST || review.everUses("ON ERROR")) {
      return;
    }
    for (Line line : review.brokenLines()) {
      review
          .language()
          .syntaxHint(line)
          .ifPresent(hint -> review.warn(line, hint, "there is a syntax error. %s", hint));
    }
  }
}
