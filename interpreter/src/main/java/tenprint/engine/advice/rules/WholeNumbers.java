package tenprint.engine.advice.rules;

import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Fractions and large numbers, on a machine that has only integers of 16 bits. */
public final class WholeNumbers extends Rule {
  private static final int LARGEST_WORD = 0xFFFF;

  private final int largestPrinted;

  /**
   * @param largestPrinted the largest number that PRINT shows as it is
   */
  public WholeNumbers(int largestPrinted) {
    super(NUMBERS, "+", "*", "/", "FOR");
    this.largestPrinted = largestPrinted;
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (node.is(Kind.STATEMENT)) {
      growingProduct(statement);
    } else if (node.is(Kind.NUMBER) && Nodes.literal(node) % 1 > 0) {
      statement.warn(
          "fraction",
          "%s is rounded, since all numbers are whole here. Count in smaller units, or multiply first and divide last.",
          statement.quote(node));
    } else if (node.is(Kind.INFIX, "/")) {
      quotient(node, statement);
    } else {
      overflow(node, statement);
    }
  }

  /** Addresses go past the largest positive number on purpose, so that counts only in a PRINT. */
  private void overflow(Node node, Statement statement) {
    double value = Nodes.value(node, statement.review());
    boolean isPrinted =
        statement.isPrint() && statement.parts().stream().anyMatch(part -> part == node);
    if (Math.abs(value) > (isPrinted ? largestPrinted : LARGEST_WORD)) {
      tooLarge(statement, statement.quote(node));
    }
  }

  /** F=F*I in a loop whose count is known. */
  private void growingProduct(Statement loop) {
    Node last = loop.after("TO");
    if (last == null
        || loop.after("STEP") != null
        || loop.following().isEmpty()
        || !loop.review().isShort()) {
      return;
    }
    Statement body = loop.following().get(0);
    if (!body.isAssignment()
        || !body.node().last().is(Kind.INFIX, "*")
        || !body.node().last().first().is(Kind.VARIABLE, body.node().first().word())
        || loop.review().uses("IF")
        || loop.review().names().settersOf(body.node().first()).size() != 2) {
      return;
    }
    Node factor = body.node().last().last();
    double product = 1;
    double turns = Math.min(Nodes.value(last, loop.review()), LARGEST_WORD);
    for (double count = Nodes.literal(loop.after("=")); count <= turns; count++) {
      product *=
          factor.is(Kind.VARIABLE, loop.node().first().word()) ? count : Nodes.literal(factor);
    }
    if (product > LARGEST_WORD + 1) {
      tooLarge(body, body.quote(body.node().last()));
    }
  }

  private void tooLarge(Statement statement, String what) {
    statement.warn(
        "overflow",
        "%s goes past %d, the largest number here, and wraps round to a wrong one. Work with smaller numbers.",
        what,
        largestPrinted);
  }

  private static void quotient(Node node, Statement statement) {
    double exact =
        Nodes.isBinary(node) ? Nodes.literal(node.first()) / Nodes.literal(node.last()) : 0;
    // 17/5*5 rounds down on purpose, as in the remainder 17-17/5*5.
    boolean isScaled =
        exact % 1 > 0
            && statement.quoteFrom(node).matches("\\d+ */ *(\\d++) *+\\)?+ *+\\*(?! *\\1\\b).*");
    if (exact > 0 && exact < 1 || isScaled) {
      statement.warn(
          "quotient",
          "%s is %d, since division drops the fraction here. Multiply first and divide last, as in X*%1$s.",
          statement.quote(node),
          (int) exact);
    }
  }
}
