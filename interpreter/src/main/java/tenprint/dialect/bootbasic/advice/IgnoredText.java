package tenprint.dialect.bootbasic.advice;

import java.util.Locale;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Phrasebook;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Text that bootBASIC skips: all after a complete statement, or an operand that it cannot read. */
final class IgnoredText extends Rule {
  IgnoredText() {
    super("PRINT", "LET", "INPUT", "GOTO", "*", "/");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (node.is(Kind.INFIX)) {
      if (!Nodes.isBinary(node)) {
        statement.warn(
            "operand",
            "the %s lacks a number on one side, and takes 0 for it. Write a*a for a square, a/b to divide, and (0-3) for a negative number.",
            node.word());
      }
      return;
    }
    String text = statement.line().text();
    String rest = text.substring(node.end()).strip();
    if (rest.isEmpty() || rest.equals(";") || isRemark(rest, statement)) {
      return;
    }
    if (Chars.isLetter(text.charAt(node.end() - 1))
        && (Chars.isLetterOrDigit(text.charAt(node.end())) || rest.startsWith("$"))) {
      longName(statement, text.substring(node.end() - 1).split("[^\\w$]")[0]);
    } else {
      statement.warn("ignored " + rest, "%s is ignored. %s", rest, advice(statement, rest));
    }
  }

  /** A remark after a statement is skipped, just as its author wants. */
  private static boolean isRemark(String rest, Statement statement) {
    return !statement.parts().isEmpty()
        && !statement.node().last().is(Kind.WORD)
        && rest.matches("(?i)(#|'|:? *rem\\b).*");
  }

  private static void longName(Statement statement, String word) {
    String advice =
        statement.is("GOTO")
            ? "goto takes a line number."
            : Hints.ONE_LETTER + (statement.isPrint() ? " Text needs double quotes." : "");
    statement.warn(
        word,
        "%s is read as the variable %s, and the rest of the line is ignored. %s",
        word,
        word.substring(0, 1),
        statement.review().language().phrasebook().lacking(word).orElse(advice));
  }

  private static String advice(Statement statement, String rest) {
    Phrasebook phrasebook = statement.review().language().phrasebook();
    return switch (rest.toLowerCase(Locale.ROOT).startsWith("mod ") ? '%' : rest.charAt(0)) {
      case ':' -> "A line holds one statement, so give each its own line.";
      case '.' -> "All numbers are whole, with no fractions.";
      case ';', ',', '+', '&' -> separated(statement, rest);
      case '\'' -> statement.isPrint() ? "Text needs double quotes." : Hints.ONE_LETTER;
      case '"' -> "A variable holds only a number, and print takes one number or one text.";
      case '^' -> phrasebook.howTo("power").orElseThrow();
      case '%' -> phrasebook.howTo("remainder").orElseThrow();
      case '<', '>', '=', '!' -> Hints.NO_COMPARISONS;
      case '÷' -> "The sign for dividing is /.";
      case '(', '[' -> "rnd takes no brackets, there are no arrays, and multiplying needs its *.";
      case 'x', 'X', '×' -> "The sign for times is *.";
      default -> "A line ends after one complete statement.";
    };
  }

  private static String separated(Statement statement, String rest) {
    if (rest.matches(",\\d.*")) {
      return "A number is whole, and has no commas in it.";
    }
    return statement.isPrint()
        ? "print takes one item. End it with a semicolon, and put the next in another print."
        : "A line holds one statement, with one variable.";
  }
}
