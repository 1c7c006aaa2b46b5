package tenprint.interpreter.mc1000;

import tenprint.interpreter.error.Failure;
import tenprint.interpreter.syntax.Token;

/** Hints for the syntax errors that come of expecting another BASIC. */
final class Hints {
  private Hints() {}

  /** The error for a line that cannot be read beyond a token. */
  static Failure syntaxError(String line, Token at) {
    return Errors.SN.because(hint(line, at));
  }

  private static String hint(String line, Token at) {
    String before = line.substring(0, at.start()).stripTrailing();
    if (at.is("?")) {
      return "The MC1000 has no ? for short. Write PRINT.";
    }
    if (line.replaceAll("\"[^\"]*\"?", "").contains("ELSE")) {
      return "The MC1000 has no ELSE. Put the other case on a line of its own, with its own IF.";
    }
    if (at.is("%") || at.is("!") || at.is("#")) {
      return "The MC1000 has one kind of number, and the only sign that may end a name is $.";
    }
    if (at.is("'")) {
      return "A remark starts with REM, and a string stands between double quotes.";
    }
    if (at.text().equals("F") && before.endsWith(Tokens.of("TRO") + "F")) {
      return "The trace is turned off by TROF, with one F.";
    }
    return before.endsWith(String.valueOf(Tokens.of("COLOR"))) ? "Write it as COLOR=1." : null;
  }
}
