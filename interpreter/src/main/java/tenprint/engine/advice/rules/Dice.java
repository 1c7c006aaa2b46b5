package tenprint.engine.advice.rules;

import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Random numbers that are not what they seem, on a machine whose RND gives a fraction. */
public final class Dice extends Rule {
  private final boolean zeroRepeats;
  private final String die;

  /**
   * @param zeroRepeats whether RND(0) gives the last number again
   * @param die how to write a number from 1 to the format's value
   */
  public Dice(boolean zeroRepeats, String die) {
    super("RND", "INT", "INT%", "FIX", "FLOOR");
    this.zeroRepeats = zeroRepeats;
    this.die = die;
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (!node.is(Kind.CALL) || node.parts().size() != 1) {
      return;
    }
    if (!node.word().equals("RND")) {
      if (node.first().is(Kind.CALL, "RND")) {
        fraction(
            node.first(), statement, statement.quote(node) + " is always 0, since RND is below 1");
      }
    } else if (zeroRepeats && Nodes.literal(node.first()) == 0) {
      repeated(statement);
    } else if (Nodes.literal(node.first()) > 2
        && statement.review().isShort()
        && isUnscaled(node, statement)) {
      fraction(
          node,
          statement,
          statement.quote(node) + " is a fraction below 1, whatever its brackets hold");
    }
  }

  private void fraction(Node rnd, Statement statement, String problem) {
    double given = rnd.parts().isEmpty() ? 0 : Nodes.literal(rnd.first());
    String most = given > 2 ? Nodes.text(given) : "6";
    statement.warn(
        "die",
        "%s. For a whole number from 1 to %s, write %s.",
        problem,
        most,
        die.formatted(most));
  }

  private static boolean isUnscaled(Node rnd, Statement statement) {
    Node value = statement.node().last();
    return (statement.isPrint() || statement.is("LET") && !statement.review().uses("*"))
        && (value == rnd
            || value.is(Kind.INFIX, "+") && value.parts().stream().anyMatch(part -> part == rnd));
  }

  private static void repeated(Statement statement) {
    Review review = statement.review();
    boolean drawsAny =
        review.statements().stream()
            .flatMap(other -> Nodes.operands(other.node()).stream())
            .anyMatch(
                call ->
                    call.is(Kind.CALL, "RND")
                        && (call.parts().isEmpty() || Nodes.literal(call.first()) != 0));
    if (!drawsAny
        && review.isWhole()
        && (review.scope() == Review.Scope.PROGRAM || review.uses("FOR"))) {
      statement.warn(
          "repeat", "RND(0) only repeats the last random number. Write RND(1) for a new one.");
    }
  }
}
