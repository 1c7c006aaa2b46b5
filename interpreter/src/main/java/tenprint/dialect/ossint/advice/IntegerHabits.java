package tenprint.dialect.ossint.advice;

import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Arithmetic that would work in another language, and means something else on 16-bit integers. */
final class IntegerHabits extends Rule {
  private static final int PAGE = 256;

  IntegerHabits() {
    super("*", "%", "/", "RND");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (node.is(Kind.CALL) && Nodes.literal(node.first()) > 2 && statement.review().isShort()) {
      statement.warn(
          "die",
          "RND gives 0 to 32767, whatever its brackets hold. Write RANDOM(1,%s).",
          statement.quote(node.first()));
    }
    if (!Nodes.isBinary(node)) {
      return;
    }
    if (node.word().equals("%")) {
      remainder(node, statement);
    } else if (node.word().equals("/")) {
      highByte(node, statement);
    } else if (isRnd(node.first()) || isRnd(node.last())) {
      statement.warn(
          "die",
          "RND gives a whole number from 0 to 32767 here, so %s is no small number. Use RANDOM(N) for 0 to N-1, or RANDOM(1,6) for a die.",
          statement.quote(node));
    }
  }

  private static boolean isRnd(Node node) {
    return node.is(Kind.CALL, "RND") || node.is(Kind.CALL, "INT") && isRnd(node.first());
  }

  /** X%3=0 and PRINT X % 3 are Python's. One who flips bits stores or POKEs the result. */
  private static void remainder(Node node, Statement statement) {
    double divisor = Nodes.literal(node.last());
    boolean isTested =
        statement.isTest()
            && statement.quoteFrom(node.last()).matches("\\d+ *\\)? *(=|<>) *[01]\\b.*");
    boolean isPrinted =
        statement.isPrint() && (divisor == 2 || statement.quote(node).contains(" % "));
    if (divisor > 1 && (isTested || isPrinted)) {
      statement.warn(
          "remainder",
          "%% is exclusive or here. For the remainder, write %s.",
          statement.quote(node).replace('%', '\\'));
    }
  }

  private static void highByte(Node node, Statement statement) {
    if (statement.is("POKE") && Nodes.literal(node.last()) == PAGE) {
      statement.explain(
          node,
          "A byte must be from 0 to 255, and a number above 32767 is negative here. Write %s>>8 for its high byte, and %1$s&255 for its low byte.",
          statement.quote(node.first()));
    }
  }
}
