package tenprint.dialect.atari.syntax;

import tenprint.engine.syntax.Token;
import tenprint.engine.tree.Expr;
import tenprint.library.atari.values.Channel;
import tenprint.library.atari.values.Text;

/** Hints for mistakes that come from the habits of another BASIC. */
final class Hints {
  static final String CAPITALS =
      "Atari BASIC takes only capitals, except in strings, REM and DATA.";

  private Hints() {}

  /** The hint for the token at which parsing stopped, or null. */
  static String atToken(Token token, String expected) {
    if (token.is(Token.Kind.STRING)) {
      return null;
    }
    return switch (token.text()) {
      case "_" -> "A name has only letters and digits.";
      case "'" -> "A remark starts with REM, after a colon.";
      case "$", "&" -> "Numbers are written in decimal here, and there are no operators on bits.";
      case "%", "!" ->
          "There is only one kind of number here, so a name needs no " + token.text() + ".";
      case "\\", "MOD" -> "The whole part of A/B is INT(A/B), and the remainder is A-B*INT(A/B).";
      default ->
          expected.equals("THEN")
              ? "IF needs THEN, and what follows must be on the same line."
              : null;
    };
  }

  static String needs(Class<?> type) {
    if (type == Channel.class) {
      return "A channel is written with #, as in #1.";
    }
    return type == Text.class
        ? "A string is needed here. STR$ turns a number into one."
        : "A number is needed here. VAL turns a string into one.";
  }

  static String notNumbers(Token operator, Expr left, Expr right) {
    return operator.is("+") && left.is(Text.class) && right.is(Text.class)
        ? "There is no + for strings. To put B$ at the end of A$, write A$(LEN(A$)+1)=B$"
        : needs(long.class);
  }

  static String startsAsStatement(String name, String statement) {
    return name
        + " starts with the statement "
        + statement
        + ". Put LET before it, or choose another name.";
  }
}
