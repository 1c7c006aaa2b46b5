package tenprint.engine.advice.rules;

import java.util.List;
import java.util.Locale;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** A PRINT that shows something other than what was meant. */
final class Printing extends Rule {
  Printing() {
    super("PRINT", "?");
  }

  @Override
  protected void check(Node node, Statement statement) {
    List<Node> parts = node.parts();
    if (parts.isEmpty() || node.last().is(Kind.WORD)) {
      singleQuotes(statement);
    }
    for (int at = 0; at < parts.size(); at++) {
      if (parts.get(at).is(Kind.STRING)) {
        placeholder(parts.get(at), statement);
        nameInQuotes(parts.get(at), statement);
      } else if (at > 0 && at + 1 < parts.size() && parts.get(at).is(Kind.WORD, ",")) {
        commaInNumber(parts.get(at - 1), parts.get(at + 1), statement);
      }
    }
  }

  private static void singleQuotes(Statement statement) {
    if (statement.line().origin().typed().indexOf('\'') < 0) {
      return;
    }
    String rest = statement.quoteFrom(statement.node());
    String quoted =
        rest.replaceFirst("(?i)^(?:PRINT|\\?) ?(?:[^':]*[;,] ?)?'([^' ][^']*)'([;,:].*)?$", "$1");
    if (!quoted.equals(rest)) {
      statement.warn(
          "single quotes",
          "the ' starts a remark, so '%s' is not printed. Text needs double quotes: \"%1$s\"",
          quoted);
    }
  }

  /** Python's {name}, and C's %d. A long listing's menu may put its keys in braces. */
  private static void placeholder(Node string, Statement statement) {
    String text = string.word();
    int open = text.indexOf('{');
    int close = open < 0 ? -1 : text.indexOf('}', open);
    String name = close < 0 ? "" : text.substring(open + 1, close);
    boolean isFormat =
        text.indexOf('%') >= 0
            && text.matches("(.*[ \":=])?%(\\.\\d)?[dsf]\\b.*")
            && statement.after(",") != null;
    if (statement.review().isShort()
        && (isFormat || !name.isEmpty() && isVariable(name, statement.review()))) {
      statement.warn(
          "placeholder",
          "text in quotes is printed as it stands, with no value put in. Put the value after the quotes, with a semicolon: PRINT \"Total: \";%s",
          isFormat ? statement.quote(statement.node().last()) : name);
    }
  }

  /** "HELLO N$", where nothing else uses N$. */
  private static void nameInQuotes(Node string, Statement statement) {
    Review review = statement.review();
    if (string.word().indexOf('$') < 0
        || review.scope() != Review.Scope.PROGRAM
        || !review.isWhole()) {
      return;
    }
    for (String word : string.word().split("[^\\w$]+")) {
      String identity = review.language().identity(word.toUpperCase(Locale.ROOT));
      if (word.matches("[A-Za-z]\\w*\\$")
          && review.names().sets().containsKey(identity)
          && !review.names().reads().containsKey(identity)) {
        statement.warn(
            "placeholder",
            "%s is inside the quotes, so its name is printed. Put it after them, with a semicolon: PRINT \"Hello \";%1$s",
            word);
      }
    }
  }

  private static boolean isVariable(String name, Review review) {
    return review.history().names().stream().anyMatch(name::equalsIgnoreCase);
  }

  /** 1,000 and 2,5*4. But 1,2 and 100,200 are just two items. */
  private static void commaInNumber(Node before, Node after, Statement statement) {
    Node left = Nodes.rightmost(before);
    Node right = Nodes.leftmost(after);
    if (!left.is(Kind.NUMBER) || !right.is(Kind.NUMBER)) {
      return;
    }
    String number = statement.quote(left.start(), right.end());
    boolean isThousands = number.matches("[1-9]\\d{0,2},0\\d\\d");
    // 7,7*7 is a number beside its square.
    boolean isTable = Nodes.literal(left) == Nodes.literal(right);
    boolean isSum = (left != before || right != after) && !isTable && isLoneSum(statement);
    if (isThousands || isSum && number.matches("\\d{1,3},\\d{1,3}")) {
      statement.warn(
          "comma",
          "the comma splits %s into two numbers. If it is one number, write %s.",
          number,
          number.replace(",", number.matches(".*,\\d{3}") ? "" : "."));
    }
  }

  /** Whether the items have the shape of one sum, as in 2,5*4 or 1,5+2,5; not of 1+2,3+4. */
  private static boolean isLoneSum(Statement statement) {
    return statement
        .quote(statement.node())
        .matches("\\D+\\d+(,\\d+ ?[-+*/] ?\\d+(,\\d+)?| ?[*/] ?\\d+,\\d+)");
  }
}
