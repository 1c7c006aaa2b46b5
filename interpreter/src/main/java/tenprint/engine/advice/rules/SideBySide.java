package tenprint.engine.advice.rules;

import java.util.List;
import java.util.Optional;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Phrasebook;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Items of a PRINT with no operator between them, which is legal where semicolons are optional. */
final class SideBySide extends Rule {
  SideBySide() {
    super("PRINT");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (!statement.review().isShort()) {
      return;
    }
    straySign(statement);
    List<Node> parts = node.parts();
    for (int at = 1; at < parts.size(); at++) {
      Node left = parts.get(at - 1);
      Node right = parts.get(at);
      if (isNumeric(left) && isNumeric(right)) {
        explain(left, right, statement);
      }
    }
  }

  /** GW-BASIC takes these signs for parts of numbers, or for blanks. */
  private static void straySign(Statement statement) {
    String typed = statement.line().origin().typed();
    if (typed.indexOf('²') >= 0
        && typed.matches("[^\"']*²[^\"]*")
        && !statement.review().uses("REM")) {
      statement.warn("square", "² is ignored. Write ^2 in its place.");
    }
    if (statement.parts().size() < 2
        || typed.indexOf('&') < 0 && typed.indexOf('÷') < 0 && typed.indexOf('#') < 0) {
      return;
    }
    String code = typed.replaceAll("\"[^\"]*\"?|'.*|(?i:REM).*", "\"");
    if (code.matches(".*[\"$] ?& ?[\" ].*|.*[\"$] & .*")) {
      statement.warn(
          "ampersand",
          "& is read as a number, and joins no strings. Write a semicolon in its place.");
    } else if (code.contains("÷")) {
      statement.warn("obelus", "÷ does not divide. Write / in its place.");
    } else if (code.matches(".*\\d # [A-Za-z]{2}.*")) {
      statement.warn(
          "hash",
          "# starts no remark, so the words after it are printed as variables. Write :REM in its place.");
    }
  }

  private static void explain(Node left, Node right, Statement statement) {
    String typed = statement.quote(left.start(), statement.node().end());
    Phrasebook phrasebook = statement.review().language().phrasebook();
    String operator = typed.replaceFirst("(?i)^[^\"]*?[\\w)] +(MOD|DIV|XOR) .*", "$1");
    Optional<String> lacking = phrasebook.lacking(operator);
    String cause = right.is(Kind.VARIABLE) ? right.word() : "side by side";
    if (lacking.isPresent()) {
      statement.warn(cause, "%s is read as a name. %s", operator, lacking.get());
    } else if (typed.matches("[^\"]*[\\w)] ?% ?\\d.*")) {
      statement.warn(
          cause,
          "the %% marks a type, so two numbers are printed. %s",
          phrasebook.howTo("remainder").orElse(""));
    } else if (typed.matches("(?i)[^\"]*(\\d ?x ?\\d|[\\w)] x [\\w(]).*")) {
      statement.warn(
          cause,
          "the x is read as a variable. The sign for times is *: write %s.",
          typed.replaceAll("(?i)(?<=[\\d ])x(?=[\\d ])", "*"));
    } else if (isProduct(left, right, statement)) {
      statement.warn(
          cause,
          "%s and %s are printed side by side. To multiply them, write %1$s*%2$s.",
          statement.quote(left),
          statement.quote(right));
    }
  }

  /** 2X, 2(3+4) and (A+B)(A-B). */
  private static boolean isProduct(Node left, Node right, Statement statement) {
    Node last = Nodes.rightmost(left);
    return (last.is(Kind.NUMBER) || last.is(Kind.GROUP))
        && statement.quote(left.start(), right.end()).matches("(?i).*[\\d)]([A-Z]\\b|\\().*");
  }

  private static boolean isNumeric(Node node) {
    if (node.is(Kind.INFIX) || node.is(Kind.GROUP)) {
      return !node.parts().isEmpty() && isNumeric(node.first());
    }
    return node.is(Kind.NUMBER) || node.is(Kind.VARIABLE) && !node.word().endsWith("$");
  }
}
