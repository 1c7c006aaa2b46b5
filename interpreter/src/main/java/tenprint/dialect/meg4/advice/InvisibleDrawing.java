package tenprint.dialect.meg4.advice;

import java.util.List;
import java.util.stream.Stream;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Memory;

/** Calls that draw nothing. */
final class InvisibleDrawing extends Rule {
  private static final int SHEET_BYTES = 256 * 256;

  private final Memory memory;

  InvisibleDrawing(Memory memory) {
    super("SPR", "TEXT", "FORW", "PSET", "LINE", "CIRC", "FCIRC", "RECT", "FRECT", "TRI", "FTRI");
    this.memory = memory;
  }

  @Override
  protected void check(Node node, Statement statement) {
    List<Node> arguments = statement.arguments();
    if (statement.is("SPR")) {
      emptySheet(statement);
    } else if (statement.is("FORW")) {
      raisedPen(statement);
    } else if (statement.is("TEXT") && isNumber(arguments.get(arguments.size() - 1))) {
      statement.warn(
          "number as text",
          "text takes the number %s for the address of a string. Write str$(%1$s).",
          statement.quote(arguments.get(arguments.size() - 1)));
    } else if (Nodes.literal(arguments.get(0)) == 0) {
      clearColour(statement);
    }
  }

  private void emptySheet(Statement spr) {
    if (runsNow(spr) && isSheetEmpty()) {
      spr.warn(
          "empty sheet",
          "the sprite sheet is still empty, so spr draws nothing. Fill it first, with %%%%sprites or %%import.");
    }
  }

  /** A program may also move the turtle only to read where it is. */
  private static void raisedPen(Statement forw) {
    Review review = forw.review();
    boolean hasPen = review.everUses("DOWN") && review.everUses("COLOR");
    if (runsNow(forw)
        && !hasPen
        && Stream.of("UP", "MAZE", "PEEK", "INW%").noneMatch(review::everUses)) {
      forw.warn(
          "pen",
          "the turtle draws nothing until its pen has a colour and is down. Put color(8) and down() before it.");
    }
  }

  /** A program that writes to memory may have changed the palette. */
  private static void clearColour(Statement shape) {
    if (!shape.review().everUses("POKE") && !shape.review().everUses("OUTI")) {
      shape.warn(
          "colour 0",
          "the first number is the colour, and 0 is transparent, so nothing is drawn. Use a colour from 1 to 255.");
    }
  }

  /** An address is kept in an integer, and a literal one is large. */
  private static boolean isNumber(Node text) {
    return text.is(Kind.VARIABLE)
        ? Chars.isLetterOrDigit(text.word().charAt(text.word().length() - 1))
        : Nodes.literal(text) < Address.SPRITES;
  }

  /** A cell that only defines routines may get its sprites, or its pen, from a later one. */
  private static boolean runsNow(Statement statement) {
    Review review = statement.review();
    return !review.uses("FUNCTION")
        && review.all("SUB").stream()
            .allMatch(sub -> sub.node().first().word().matches("setup|loop"));
  }

  private boolean isSheetEmpty() {
    int at = 0;
    while (at < SHEET_BYTES && memory.getByte(Address.SPRITES + at) == 0) {
      at++;
    }
    return at == SHEET_BYTES;
  }
}
