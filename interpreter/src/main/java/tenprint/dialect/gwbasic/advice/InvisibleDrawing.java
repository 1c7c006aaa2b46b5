package tenprint.dialect.gwbasic.advice;

import java.util.List;
import java.util.stream.Stream;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Text and drawings that cannot be seen. */
final class InvisibleDrawing extends Rule {
  private static final List<String> SHAPES = List.of("PSET", "LINE", "CIRCLE");
  private static final List<Double> NARROW_MODES = List.of(1.0, 7.0);
  private static final double TALL_MODE = 9;

  InvisibleDrawing() {
    super("PSET", "LINE", "CIRCLE", "COLOR");
  }

  @Override
  protected void check(Node node, Statement statement) {
    Review review = statement.review();
    if (!review.isWhole() || !review.isShort()) {
      return;
    }
    List<Statement> screens = review.all("SCREEN");
    if (statement.is("COLOR")) {
      if (!review.everUses("SCREEN")) {
        sameColours(statement);
      }
    } else if (screens.size() == 1 && !screens.get(0).parts().isEmpty() && !review.uses("WINDOW")) {
      offScreen(statement, Nodes.literal(screens.get(0).node().first()));
      background(statement);
    }
  }

  private static void sameColours(Statement colour) {
    List<Node> parts = colour.parts();
    if (parts.size() == 3
        && Nodes.literal(parts.get(0)) == Nodes.literal(parts.get(2))
        && colour.review().all("COLOR").size() == 1) {
      colour.warn(
          "colours",
          "%s gives the text the colour of its background. Make the two numbers differ, as in COLOR 15,1.",
          colour.quote(colour.node()));
    }
  }

  /** A line or a circle may reach into the screen from a point outside it. */
  private static void offScreen(Statement shape, double mode) {
    List<Node> values = shape.arguments();
    int width = NARROW_MODES.contains(mode) ? 320 : 640;
    int height = mode >= TALL_MODE ? 350 : 200;
    if (shape.is("LINE") || !(mode > 0) || values.size() < (shape.is("PSET") ? 2 : 3)) {
      return;
    }
    double reach = shape.is("PSET") ? 0 : Nodes.literal(values.get(2));
    if (Nodes.literal(values.get(0)) - reach >= width
        || Nodes.literal(values.get(1)) - reach >= height) {
      shape.warn(
          "off screen",
          "%s draws outside the screen. In SCREEN %d, x goes up to %d and y up to %d.",
          shape.keyword(),
          (int) mode,
          width - 1,
          height - 1);
    }
  }

  /** Colour 0 rubs out, which is of no use where nothing else draws. */
  private static void background(Statement shape) {
    Review review = shape.review();
    if (isBlack(shape)
        && Stream.of("PAINT", "DRAW", "PUT", "PRINT", "PRESET", "VIEW").noneMatch(review::uses)
        && SHAPES.stream()
            .flatMap(keyword -> review.all(keyword).stream())
            .allMatch(InvisibleDrawing::isBlack)) {
      shape.warn(
          "colour 0",
          "colour 0 is the background, so %s draws nothing that shows. Use colour 1 or higher.",
          shape.keyword());
    }
  }

  private static boolean isBlack(Statement shape) {
    List<Node> values = shape.arguments();
    int colour = shape.is("PSET") ? 2 : shape.is("CIRCLE") ? 3 : 4;
    boolean isInPlace =
        shape.parts().stream().filter(part -> part.is(Kind.WORD, ",")).count() <= colour;
    return values.size() > colour && isInPlace && Nodes.literal(values.get(colour)) == 0;
  }
}
