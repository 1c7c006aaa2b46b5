package tenprint.dialect.meg4.advice;

import java.util.Locale;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Angles that are not whole degrees from 0 up. */
final class Angles extends Rule {
  private static final int FULL_TURN = 360;

  Angles() {
    super("SIN", "COS", "TAN", "LEFT", "RIGHT");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (node.is(Kind.CALL)) {
      if (node.parts().size() == 1 && isRadians(node.first())) {
        statement.warn(
            "radians",
            "%s takes whole degrees, not radians. Write 180 in place of pi, so that a right angle is 90.",
            node.word().toLowerCase(Locale.ROOT));
      }
      return;
    }
    double angle = Nodes.literal(statement.arguments().get(0));
    if (angle < 0 && angle >= -FULL_TURN) {
      statement.warn(
          "negative turn",
          "a negative angle wraps at 65536, so this is no turn of %s degrees. Write %s(%1$s).",
          Nodes.text(-angle),
          statement.is("LEFT") ? "right" : "left");
    }
  }

  /** Pi as a factor. As a divisor, it turns radians into degrees. */
  private static boolean isRadians(Node angle) {
    if (angle.is(Kind.INFIX, "/")) {
      return isRadians(angle.first());
    }
    if (angle.is(Kind.INFIX, "*") || angle.is(Kind.GROUP)) {
      return isRadians(angle.first()) || isRadians(angle.last());
    }
    return angle.is(Kind.CALL, "PI")
        || angle.is(Kind.NUMBER) && angle.word().matches("(3\\.14|6\\.28|1\\.57)\\d*");
  }
}
