package tenprint.dialect.bootbasic.advice;

import java.util.Locale;
import java.util.Optional;

/** Hints for what every other BASIC has, and bootBASIC has no room for. */
public final class Hints {
  static final String NO_COMPARISONS =
      "There are no comparisons: if runs its statement when a number is not 0. So subtract: if a-5 print \"not 5\"";
  static final String ONE_LETTER =
      "A variable is one letter, from a to z, and holds a whole number.";

  private Hints() {}

  /** The hint for a line that cannot be read. */
  public static Optional<String> on(String typed) {
    String code =
        typed
            .replaceAll("\"[^\"]*\"?", "\"")
            .replaceFirst("^[\\s\\d]*", "")
            .toLowerCase(Locale.ROOT);
    if (code.matches("if[-+*/()\\w]*(?: *[-+*/] *[\\w()]+| [-+*/()\\w]+)? *[<>=!].*")) {
      return Optional.of(NO_COMPARISONS);
    }
    if (code.matches("if.* then\\b.*")) {
      return Optional.of(
          "Leave then out: the statement follows the test, as in if a-5 print \"not 5\"");
    }
    if (code.matches("input *\".*")) {
      return Optional.of("input takes no prompt. Put a print on the line before it.");
    }
    if (code.matches("(#|'|//).*")) {
      return Optional.of("bootBASIC has no remarks, so leave the line out.");
    }
    return code.matches("[a-z][\\w$%]+ *=.*") ? Optional.of(ONE_LETTER) : Optional.empty();
  }
}
