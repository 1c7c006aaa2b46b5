package tenprint.engine.advice.rules;

import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.program.Line;
import tenprint.engine.syntax.Chars;

/** An ELSE at the start of a line, on a machine that skips such a line without a word. */
public final class StrayElse extends Rule {
  @Override
  protected void check(Review review) {
    for (Line line : review.linesIfShort()) {
      String typed = afterNumber(line);
      if (Chars.hasWord(typed, 0, "ELSE")
          && typed.matches("(?i)ELSE(IF)?\\b.*")
          && review.brokenLines().isEmpty()) {
        review.warn(
            line,
            "block if",
            "an ELSE at the start of a line belongs to no IF, so the line is skipped. Write IF, THEN and ELSE on one line.");
      }
    }
  }
}
