package tenprint.dialect.meg4.syntax;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tenprint.dialect.meg4.runtime.Body;
import tenprint.dialect.meg4.values.Constants;
import tenprint.dialect.meg4.values.Type;
import tenprint.engine.syntax.Token;

/** Hints for mistakes that come from the habits of another BASIC. */
final class Hints {
  static final String NO_LINE_NUMBERS =
      "MEG-4 BASIC has no line numbers. To jump to a line, start it with a label such as again:";
  static final String ONE_A_LINE =
      "A colon only ends a label. Give each statement a line of its own.";

  static final String MEMORY_FULL =
      "Variables, arrays and the heap share 576 KiB. A float or an integer takes 4 bytes.";
  static final String MEMORY_IN_PIECES =
      "There is room, but not in one piece. %%program forgets earlier variables, and %reset the heap too.";
  private static final Map<String, String> FOREIGN_STATEMENTS =
      Map.of(
          "RUN", "A cell runs as soon as it is entered.",
          "CONT", "CONT stands alone in its cell, and nothing is paused that could go on.");

  private Hints() {}

  /** The hint for a line that starts with a statement of another BASIC, or null. */
  static String foreignStatement(Token word) {
    return word.text().startsWith("#!")
        ? "Only BASIC runs here, and " + Lexer.SHEBANG + " may only be the first line."
        : FOREIGN_STATEMENTS.get(word.text().toUpperCase(Locale.ROOT));
  }

  static String builtIn(String name) {
    return name
        + (Constants.has(name) ? " is a built-in constant." : " is a built-in function.")
        + " Choose another name.";
  }

  static String unknown(String name, boolean hasBrackets) {
    return hasBrackets
        ? "No array or function is called " + name + ". An array needs a DIM."
        : "Nothing here gives "
            + name
            + " a value. If it is text, it needs quotes. What a routine assigns is its own, unless the top level or setup assigns it too.";
  }

  /** Points to a known name that differs only in its case or its suffix. */
  static Optional<String> nearName(String name, Stream<String> known) {
    String stem = Type.withoutSuffix(name);
    return known
        .filter(other -> !other.equals(name) && Type.withoutSuffix(other).equalsIgnoreCase(stem))
        .min(
            Comparator.comparing((String other) -> !other.equalsIgnoreCase(name))
                .thenComparing(other -> other))
        .map(
            other ->
                "Did you mean "
                    + other
                    + "? "
                    + (other.equalsIgnoreCase(name)
                        ? "Capitals and small letters differ in a name."
                        : "The suffix is part of a name."));
  }

  static String missingLabel(String name, Set<String> labels, Body routine) {
    return nearName(name, labels.stream())
        .orElse(
            "No line "
                + (routine == null ? "at this cell's top level" : "of " + routine.name())
                + " starts with "
                + name
                + ":");
  }
}
