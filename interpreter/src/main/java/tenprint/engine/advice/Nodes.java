package tenprint.engine.advice;

import java.util.ArrayList;
import java.util.List;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Questions about expressions. A number that is not known is NaN, which fails every comparison. */
public final class Nodes {
  private Nodes() {}

  /** The value of a decimal literal, which may have a sign. */
  public static double literal(Node node) {
    if (node.is(Kind.PREFIX, "-") && !node.parts().isEmpty()) {
      return -literal(node.first());
    }
    if (!node.is(Kind.NUMBER)) {
      return Double.NaN;
    }
    return node.word().startsWith("-") ? -decimal(node.word().substring(1)) : decimal(node.word());
  }

  /** The exact value of arithmetic on literals, and on variables that are only set to a literal. */
  public static double value(Node node, Review review) {
    if (node.is(Kind.VARIABLE)) {
      List<Names.Use> setters = review.names().settersOf(node);
      Statement only = setters.size() == 1 ? setters.get(0).statement() : null;
      boolean isFixed =
          only != null && review.isWhole() && only.isAssignment() && !only.isConditional();
      return isFixed ? literal(only.node().last()) : Double.NaN;
    }
    if (node.is(Kind.GROUP) && node.parts().size() == 1) {
      return value(node.first(), review);
    }
    if (!isBinary(node)) {
      return literal(node);
    }
    double right = value(node.last(), review);
    double left = Double.isNaN(right) ? right : value(node.first(), review);
    return switch (node.word()) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      default -> Double.NaN;
    };
  }

  /** Whether it is an operator with both its operands. bootBASIC lets them be left out. */
  public static boolean isBinary(Node node) {
    return node.is(Kind.INFIX) && node.parts().size() == 2;
  }

  public static boolean isComparison(Node node) {
    return isBinary(node) && "<=>".indexOf(node.word().charAt(0)) >= 0 && !isShift(node);
  }

  /** The operand with which a chain of operators starts. */
  public static Node leftmost(Node node) {
    Node operand = node;
    while (isBinary(operand)) {
      operand = operand.first();
    }
    return operand;
  }

  /** The operand with which it ends. */
  public static Node rightmost(Node node) {
    Node operand = node;
    while (isBinary(operand)) {
      operand = operand.last();
    }
    return operand;
  }

  /** The variables, elements and calls in an expression or a statement, from left to right. */
  public static List<Node> operands(Node node) {
    List<Node> found = new ArrayList<>();
    collect(node, found);
    return found;
  }

  /** Whether an expression or a statement reads a simple variable. */
  public static boolean reads(Node node, String variable) {
    for (Node part : node.parts()) {
      if (reads(part, variable)) {
        return true;
      }
    }
    return node.is(Kind.VARIABLE, variable);
  }

  /** A number for a message, with no fraction if it is whole. */
  public static String text(double number) {
    return number == (long) number ? Long.toString((long) number) : Double.toString(number);
  }

  private static boolean isShift(Node node) {
    return node.word().equals("<<") || node.word().equals(">>");
  }

  private static void collect(Node node, List<Node> found) {
    if (node.is(Kind.VARIABLE) || node.is(Kind.ELEMENT) || node.is(Kind.CALL)) {
      found.add(node);
    }
    for (Node part : node.parts()) {
      collect(part, found);
    }
  }

  private static double decimal(String literal) {
    double value = 0;
    double scale = 0;
    for (int at = 0; at < literal.length(); at++) {
      char c = literal.charAt(at);
      if (Chars.isDigit(c)) {
        value = value * 10 + c - '0';
        scale *= 10;
      } else if (c == '.') {
        scale = 1;
      } else if (" %!#".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    return scale == 0 ? value : value / scale;
  }
}
