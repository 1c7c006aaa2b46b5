package tenprint.dialect.ossint.syntax;

import tenprint.engine.syntax.Token;
import tenprint.engine.tree.Expr;
import tenprint.library.atari.values.Channel;
import tenprint.library.atari.values.Text;

/** Hints for mistakes that come from the habits of another BASIC. */
final class Hints {
  private Hints() {}

  /** The hint for a token at which parsing stopped, or null. */
  static String atToken(Token token) {
    if (token.is("%")) {
      return "All numbers are whole here, so a name needs no %.";
    }
    if (token.is("_")) {
      return "A name has only letters and digits.";
    }
    return token.is("'") ? "A remark starts with REM, after a colon." : null;
  }

  static String needs(Class<?> type) {
    if (type == Channel.class) {
      return "A channel is written with #, as in #1.";
    }
    return type == int.class
        ? "A number is needed here. VAL turns a string into one."
        : "A string is needed here. STR$ turns a number into one.";
  }

  static String notNumbers(Token operator, Expr left, Expr right) {
    return operator.is("+") && left.is(Text.class) && right.is(Text.class)
        ? "There is no + for strings. Commas join them in an assignment: A$=B$,C$"
        : needs(int.class);
  }
}
