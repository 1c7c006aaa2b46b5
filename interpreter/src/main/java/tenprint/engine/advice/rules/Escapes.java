package tenprint.engine.advice.rules;

import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Strings that hold what was meant to be outside them, on a machine that has no escapes. */
public final class Escapes extends Rule {
  public Escapes() {
    super("PRINT", "?");
  }

  @Override
  protected void check(Node node, Statement statement) {
    for (Node part : node.parts()) {
      if (part.is(Kind.STRING)) {
        lineBreak(part, statement);
        unclosed(part, statement);
      }
    }
  }

  /** A path, such as C:\new, has no line break in mind. */
  private static void lineBreak(Node string, Statement statement) {
    if (string.word().contains("\\n")
        && !string.word().contains(":\\")
        && statement.review().isShort()) {
      statement.warn(
          "line break", "\\n is printed as it stands. For a new line, start another PRINT.");
    }
  }

  /** The end of a line closes a string, and old listings rely on that. */
  private static void unclosed(Node string, Statement statement) {
    String text = string.word();
    if (string != statement.node().last() || text.indexOf(';') < 0 && text.indexOf(':') < 0) {
      return;
    }
    String tail =
        text.replaceFirst(
            "(?i).*?(; ?[A-Z]\\w*\\$?$|: ?(GOTO ?\\d+|GOSUB ?\\d+|NEXT ?\\w?|END|RETURN)$)", "$1");
    if (!tail.equals(text)
        && !statement.quoteFrom(string).endsWith("\"")
        && statement.review().isShort()) {
      statement.warn(
          "open quote",
          "the string has no closing quote, so %s is printed too. Put a \" before it.",
          tail);
    }
  }
}
