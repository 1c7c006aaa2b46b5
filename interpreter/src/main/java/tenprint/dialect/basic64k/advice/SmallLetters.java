package tenprint.dialect.basic64k.advice;

import java.util.List;
import tenprint.engine.advice.Names;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** An answer that is compared with small letters, though INPUT turns it into capitals. */
final class SmallLetters extends Rule {
  SmallLetters() {
    super("=", "<>");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (!Nodes.isBinary(node) || !node.first().is(Kind.VARIABLE) || !node.last().is(Kind.STRING)) {
      return;
    }
    String text = node.last().word();
    String capitals = Chars.capitals(text, 0, text.length());
    Review review = statement.review();
    if (!capitals.equals(text)
        && review.isWhole()
        && isAnswer(node.first(), review)
        && !hasString(review, capitals)) {
      statement.warn(
          "small letters",
          "INPUT turns its answer into capitals, so %s is never \"%s\". Write \"%s\".",
          statement.quote(node.first()),
          text,
          capitals);
    }
  }

  /** A comma after the word INPUT keeps small letters. */
  private static boolean isAnswer(Node name, Review review) {
    List<Names.Use> setters = review.names().settersOf(name);
    return !setters.isEmpty()
        && setters.stream()
            .map(Names.Use::statement)
            .allMatch(setter -> setter.is("INPUT") && !setter.node().first().is(Kind.WORD, ","));
  }

  /** A program may test for both forms. */
  private static boolean hasString(Review review, String text) {
    return review.lines().stream().anyMatch(line -> line.text().contains('"' + text + '"'));
  }
}
