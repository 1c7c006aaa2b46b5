package tenprint.dialect.mc1000.advice;

import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;

/** A drawing whose only colour is the background's. */
final class InvisibleDrawing extends Rule {
  InvisibleDrawing() {
    super("COLOR");
  }

  @Override
  protected void check(Node node, Statement colour) {
    Review review = colour.review();
    if (!node.parts().isEmpty()
        && Nodes.literal(node.last()) == 0
        && review.isWhole()
        && review.uses("GR")
        && review.uses("PLOT")
        && review.all("COLOR").size() == 1
        && colour.following().containsAll(review.all("PLOT"))) {
      colour.warn(
          "colour 0",
          "colour 0 is the background, so PLOT draws nothing that shows. Write COLOR=1, 2 or 3.");
    }
  }
}
