package tenprint.engine.advice.rules;

import java.util.List;
import tenprint.engine.advice.Names;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Right statements in the wrong order, in a program that is simple enough to be sure. */
final class LineOrder extends Rule {
  private static final List<String> JUMPS =
      List.of("GOTO", "GO TO", "GOSUB", "ON", "WHILE", "DEF", "TRAP", "STOP");

  LineOrder() {
    super("LET");
  }

  /** S=0 and then S=S+1, with both inside the loop. */
  @Override
  protected void check(Node node, Statement start) {
    Review review = start.review();
    if (!review.isShort()
        || !review.isWhole()
        || !start.isAssignment()
        || !node.last().is(Kind.NUMBER)
        || start.following().isEmpty()) {
      return;
    }
    String name = node.first().word();
    Statement update = start.following().get(0);
    if (!update.isAssignment()
        || !update.node().first().word().equals(name)
        || !Nodes.reads(update.node().last(), name)) {
      return;
    }
    Statement end =
        update.following().stream().filter(next -> !next.isPrint()).findFirst().orElse(update);
    if (end.is("NEXT") && !start.isConditional() || end.is("IF") && loopsBackTo(start, end, name)) {
      start.warn(
          name,
          "%s is inside the loop, so %s starts afresh each time round. Let the loop begin after it.",
          start.quote(node),
          start.quote(node.first()));
    }
  }

  /** Y=X*2 above the INPUT X, as if it were a formula in a spreadsheet. */
  @Override
  protected void check(Review review) {
    if (review.scope() != Review.Scope.PROGRAM
        || !review.isShort()
        || !review.isWhole()
        || hasJumps(review)) {
      return;
    }
    for (Statement statement : review.statements()) {
      if (statement.is("FOR") || statement.is("IF")) {
        return;
      }
      for (Node name : Nodes.operands(statement.node())) {
        List<Names.Use> setters =
            name.is(Kind.VARIABLE) ? review.names().settersOf(name) : List.of();
        Statement setter = setters.isEmpty() ? statement : setters.get(0).statement();
        if (setter.line().number() > statement.line().number()
            && !review.history().hasTyped(review.names().identity(name))) {
          statement.warn(
              name.word(),
              "%s is used before line %d gives it a value. Lines run in order, so put this one after that.",
              statement.quote(name),
              setter.line().number());
        }
      }
    }
  }

  private static boolean loopsBackTo(Statement start, Statement test, String name) {
    return start.node().start() == 0
        && Nodes.operands(test.node()).stream().allMatch(operand -> operand.is(Kind.VARIABLE, name))
        && Nodes.reads(test.node(), name)
        && test.line()
            .origin()
            .typed()
            .matches("(?i).*(THEN|GOTO) *" + start.line().number() + " *");
  }

  private static boolean hasJumps(Review review) {
    for (String keyword : JUMPS) {
      if (review.everUses(keyword)) {
        return true;
      }
    }
    return review.uses("IF") || Jumps.loadsLines(review);
  }
}
