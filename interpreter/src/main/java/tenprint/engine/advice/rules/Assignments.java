package tenprint.engine.advice.rules;

import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Assignments that are legal, and set something other than what was meant. */
final class Assignments extends Rule {
  Assignments() {
    super("LET");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (!statement.isAssignment()
        || !Nodes.isBinary(node.last())
        || !statement.review().isShort()) {
      return;
    }
    Node value = node.last();
    if (value.word().equals("AND")) {
      joinedByAnd(value, statement);
    } else if (statement.review().isWhole()) {
      chained(value, statement);
      productOfNothing(value, statement);
      misspeltTarget(value, statement);
    }
  }

  /** A=1 AND B=2. */
  private static void joinedByAnd(Node value, Statement statement) {
    if (value.first().is(Kind.NUMBER) && isEquation(value.last())) {
      statement.warn(
          value.last().first().word(),
          "AND joins two tests, so %s sets nothing. A colon joins two statements: write %s:%1$s.",
          statement.quote(value.last()),
          statement.quote(statement.node().start(), value.first().end()));
    }
  }

  /** A=B=0, where nothing else sets B. */
  private static void chained(Node value, Statement statement) {
    if (isEquation(value) && isNeverSet(value.first(), statement, 0)) {
      statement.warn(
          value.first().word(),
          "the second = compares, so %s is not set. Write %s=%s:%1$s=%3$s.",
          statement.quote(value.first()),
          statement.quote(statement.node().first()),
          statement.quote(value.last()));
    }
  }

  /** P=P*I, where nothing else sets P. */
  private static void productOfNothing(Node value, Statement statement) {
    Node target = statement.node().first();
    if (value.word().equals("*")
        && (value.first().is(Kind.VARIABLE, target.word())
            || value.last().is(Kind.VARIABLE, target.word()))
        && isNeverSet(target, statement, 1)) {
      statement.warn(
          target.word(),
          "%s starts as 0, so the product stays 0. Put %1$s=1 before it.",
          statement.quote(target));
    }
  }

  /** TOTL=TOTAL+1, where nothing reads TOTL. */
  private static void misspeltTarget(Node value, Statement statement) {
    Node target = statement.node().first();
    Node source = value.first();
    Review review = statement.review();
    if (source.is(Kind.VARIABLE)
        && !review.names().isRead(target)
        && review.names().settersOf(target).size() == 1
        && !review.names().settersOf(source).isEmpty()
        && Spellings.isTypoFor(target.word(), source.word())) {
      statement.warn(
          target.word(),
          "%s is set but never used. Did you mean %s?",
          statement.quote(target),
          statement.quote(source));
    }
  }

  private static boolean isEquation(Node node) {
    return node.is(Kind.INFIX, "=") && node.first().is(Kind.VARIABLE);
  }

  /** Whether a variable is still 0, and only so many statements set it. A routine may run later. */
  private static boolean isNeverSet(Node name, Statement statement, int setters) {
    Review review = statement.review();
    return review.names().settersOf(name).size() == setters
        && !review.uses("SUB")
        && !review.uses("FUNCTION")
        && !review.language().hasValue(name.word());
  }
}
