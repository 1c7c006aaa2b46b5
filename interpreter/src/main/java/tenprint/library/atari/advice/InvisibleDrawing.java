package tenprint.library.atari.advice;

import java.util.List;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.machine.atari.Atari;

/** A drawing that does not show. */
final class InvisibleDrawing extends Rule {
  private static final int COLOR = 200;
  private static final List<Integer> FOUR_COLOURS = List.of(3, 5, 7, 15);
  private static final List<Integer> TWO_COLOURS = List.of(4, 6, 8, 14);

  private final Atari atari;

  InvisibleDrawing(Atari atari) {
    super("PLOT");
    this.atari = atari;
  }

  @Override
  protected void check(Node node, Statement plot) {
    Review review = plot.review();
    if (!review.isWhole() || !review.isShort() || review.uses("POKE") || review.uses("OPEN")) {
      return;
    }
    int mode = atari.screen().mode();
    int colour = atari.memory().get(COLOR);
    if (mode == 0 && colour < ' ' && !review.uses("GRAPHICS")) {
      plot.warn(
          "no graphics",
          "PLOT puts characters on the text screen. To draw, start with GRAPHICS 7:COLOR 1.");
    } else if (mode > 0 && colour == 0 && !review.everUses("COLOR")) {
      plot.warn(
          "no colour",
          "PLOT draws in the background's colour, so nothing shows. Put COLOR 1 before it.");
    } else if (review.all("GRAPHICS").size() == 1 && review.all("COLOR").size() == 1) {
      backgroundColour(review.all("COLOR").get(0), mode);
    }
  }

  private static void backgroundColour(Statement colour, int mode) {
    int colours = FOUR_COLOURS.contains(mode) ? 4 : TWO_COLOURS.contains(mode) ? 2 : 0;
    if (Nodes.literal(colour.node().first()) % colours == 0) {
      colour.warn(
          "no colour",
          "%s is the background in GRAPHICS %d, so nothing shows. Use %s.",
          colour.quote(colour.node()),
          mode,
          colours == 2 ? "COLOR 1" : "COLOR 1, 2 or 3");
    }
  }
}
