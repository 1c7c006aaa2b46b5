package tenprint.engine.advice.rules;

import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;

/** An angle in degrees, on a machine that takes radians. */
public final class Radians extends Rule {
  private static final int SMALLEST_USUAL_ANGLE = 30;
  private static final int USUAL_STEP = 15;
  private static final int FULL_TURN = 360;

  public Radians() {
    super("SIN", "COS", "TAN");
  }

  @Override
  protected void check(Node node, Statement statement) {
    double angle = node.parts().size() == 1 ? Nodes.value(node.first(), statement.review()) : 0;
    if (angle >= SMALLEST_USUAL_ANGLE
        && angle <= FULL_TURN
        && angle % USUAL_STEP == 0
        && !statement.review().everUses("DEG")
        && statement.review().scope() != Review.Scope.STORED) {
      statement.warn(
          "radians",
          "%s takes radians, not degrees. Write %1$s(%s*3.14159/180).",
          node.word(),
          statement.quote(node.first()));
    }
  }
}
