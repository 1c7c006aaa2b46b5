package tenprint.engine.advice.rules;

import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Tests that are written as one would say them, and so always give the same answer. */
final class Comparisons extends Rule {
  Comparisons() {
    super("<", "<=", ">", ">=", "=", "AND", "OR");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (!Nodes.isBinary(node) || !Nodes.isComparison(node.first())) {
      return;
    }
    if (Nodes.isComparison(node)) {
      chain(node, statement);
    } else if (Nodes.isComparison(node.last())) {
      contradiction(node, statement);
    } else if (statement.isTest()) {
      bareValue(node, statement);
    }
  }

  /** 1&lt;X&lt;5. But A&lt;B=0 is an old way to say NOT. */
  private static void chain(Node node, Statement statement) {
    Node left = node.first();
    boolean isEquality = node.word().equals("=");
    if (left.word().charAt(0) == node.word().charAt(0)
        && !left.word().equals("<>")
        && (!isEquality || statement.isTest() && !(Math.abs(Nodes.literal(node.last())) <= 1))) {
      statement.warn(
          "chain",
          "%s compares the result of %s with %s. Write %2$s AND %s%s%3$s.",
          statement.quote(node),
          statement.quote(left),
          statement.quote(node.last()),
          statement.quote(left.last()),
          node.word());
    }
  }

  /** A=1 OR 2. */
  private static void bareValue(Node node, Statement statement) {
    Node left = node.first();
    if (Math.abs(Nodes.literal(node.last())) > 0 && left.last().is(Kind.NUMBER)) {
      statement.warn(
          "bare value",
          "%s by itself counts as true. Each side of %s needs its own comparison: write %s %2$s %s%s%1$s.",
          statement.quote(node.last()),
          node.word(),
          statement.quote(left),
          statement.quote(left.first()),
          left.word());
    }
  }

  /** X=1 AND X=2, X&lt;&gt;1 OR X&lt;&gt;2, and X&lt;1 AND X&gt;9. */
  private static void contradiction(Node node, Statement statement) {
    Node left = node.first();
    Node right = node.last();
    if (!left.first().is(Kind.VARIABLE) || !right.first().is(Kind.VARIABLE, left.first().word())) {
      return;
    }
    boolean isAnd = node.word().equals("AND");
    String futile = isAnd ? "=" : "<>";
    boolean excludes =
        left.word().equals(futile)
            && right.word().equals(futile)
            && differ(left.last(), right.last());
    int gap = gap(left, right) + gap(right, left);
    if (excludes || (isAnd ? gap > 0 : gap < 0)) {
      statement.warn(
          "contradiction",
          "%s is %s true. Write %s in place of %s.",
          statement.quote(node),
          isAnd ? "never" : "always",
          isAnd ? "OR" : "AND",
          node.word());
    }
  }

  /** For an upper and a lower bound: 1 if there is a gap between them, and -1 if they overlap. */
  private static int gap(Node below, Node above) {
    boolean areBounds = below.word().matches("<=?") && above.word().matches(">=?");
    return areBounds
        ? (int) Math.signum(Nodes.literal(above.last()) - Nodes.literal(below.last()))
        : 0;
  }

  private static boolean differ(Node one, Node other) {
    return one.is(Kind.STRING) && other.is(Kind.STRING)
        ? !one.word().equals(other.word())
        : Math.abs(Nodes.literal(one) - Nodes.literal(other)) > 0;
  }
}
