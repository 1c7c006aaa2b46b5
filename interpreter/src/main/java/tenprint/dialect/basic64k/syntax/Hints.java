package tenprint.dialect.basic64k.syntax;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.engine.error.Failure;

/** Advice on the slips that come from knowing another BASIC, or from this one's own rules. */
final class Hints {

  /** By how the statement starts, without its blanks. */
  private static final Map<String, String> FOREIGN_STATEMENTS =
      Map.of(
          "OPTIONBASE", "64K BASIC has no OPTION BASE. Leave it out: arrays start at 0.",
          "LINEINPUT", "64K BASIC has no LINE INPUT. An INPUT of one string takes commas too.",
          "POKE", "64K BASIC has no memory to POKE.");

  private static final Pattern SPLIT_NAME = Pattern.compile("[A-Z0-9 ]+[$%!#]? *=");

  private Hints() {}

  /** Explains a statement that starts with no keyword and is no assignment, where it can. */
  static Failure onStatement(Failure failure, String statement) {
    String joined = statement.replace(" ", "");
    for (Map.Entry<String, String> foreign : FOREIGN_STATEMENTS.entrySet()) {
      if (joined.startsWith(foreign.getKey())) {
        return failure.withHint(foreign.getValue());
      }
    }
    Matcher name = SPLIT_NAME.matcher(statement);
    for (String word : name.lookingAt() ? name.group().split("[^A-Z]+") : new String[0]) {
      if (Lexer.isReserved(word)) {
        return failure.withHint(
            "A name may not hold a reserved word, and this one holds " + word + ". Rename it.");
      }
    }
    return failure;
  }
}
