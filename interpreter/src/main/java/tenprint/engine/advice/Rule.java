package tenprint.engine.advice;

import tenprint.engine.program.Line;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Digits;
import tenprint.engine.syntax.Node;

/** One kind of mistake. A rule that is in doubt says nothing. */
public abstract class Rule {
  /** Stands among a rule's words for every numeric literal. */
  protected static final String NUMBERS = "0";

  private final String[] words;

  /**
   * @param words the keywords and operators whose nodes it wants to {@link #check}
   */
  protected Rule(String... words) {
    this.words = words;
  }

  /** Looks at a node that has one of its words. All the code has been read by then. */
  protected void check(Node node, Statement statement) {}

  /** Looks at the code as a whole. */
  protected void check(Review review) {}

  /** A line as it was typed, less its number. */
  protected static String afterNumber(Line line) {
    String typed = line.origin().typed();
    return typed.substring(Chars.skipBlanks(typed, Digits.leading(typed, 0).end()));
  }

  final String[] words() {
    return words;
  }
}
