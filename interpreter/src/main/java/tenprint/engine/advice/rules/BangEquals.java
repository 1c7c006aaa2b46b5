package tenprint.engine.advice.rules;

import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** {@code X!=4} on a machine where {@code !} marks a type, so that this tests for equality. */
public final class BangEquals extends Rule {
  public BangEquals() {
    super("=");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (!Nodes.isBinary(node)) {
      return;
    }
    Node before = node.first();
    while (before.is(Kind.INFIX) || before.is(Kind.PREFIX)) {
      before = before.last();
    }
    if (before.word().endsWith("!")
        && (before.is(Kind.NUMBER)
            || before.is(Kind.VARIABLE) && !isSet(before, statement.review()))
        && statement.quoteFrom(before).matches("[\\w.]+ ?!=.*")) {
      statement.warn(
          before.word(),
          "!= does not mean \"not equal\": the ! marks a type, and the = tests for equal. Write %s.",
          statement.quote(node).replace("!=", "<>"));
    }
  }

  /** Whether the name is also set with its {@code !}, or may be by a line that is not in view. */
  private static boolean isSet(Node name, Review review) {
    return review.scope() == Review.Scope.STORED && review.names().sets().isEmpty()
        || review.history().names().contains(name.word())
        || review.names().settersOf(name).stream().anyMatch(use -> use.name().equals(name.word()));
  }
}
