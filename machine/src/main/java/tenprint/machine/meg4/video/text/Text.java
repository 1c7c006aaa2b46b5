package tenprint.machine.meg4.video.text;

import java.util.stream.Stream;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.video.Area;
import tenprint.machine.meg4.video.Canvas;
import tenprint.machine.meg4.video.Screen;

/**
 * Text at any place and size. A positive type is a proportional scale, a negative one monospace.
 */
public final class Text {
  private static final int LARGEST = 4;

  private final Screen screen;
  private final Banks font;

  public Text(Screen screen) {
    this.screen = screen;
    font = screen.memory().banks();
  }

  public void text(int colour, int x, int y, int type, int shadow, int shadowAlpha, String text) {
    if ((short) x < 0 || (short) y < 0 || scale(type) > LARGEST) {
      return;
    }
    if ((shadow & 0xFF) != 0) {
      int ink = Canvas.withAlpha(screen.colour(shadow), shadowAlpha & 0xFF);
      draw(text, type, (short) x + 1, (short) y + 1, ink);
    }
    draw(text, type, (short) x, (short) y, screen.colour(colour));
  }

  public int width(int type, String text) {
    if (scale(type) > LARGEST) {
      return 0;
    }
    int widest = 0;
    for (String line : text.split("[\r\n]")) {
      widest = Math.max(widest, glyphs(line, type).mapToInt(glyph -> advance(glyph, type)).sum());
    }
    return widest;
  }

  private void draw(String text, int type, int left, int top, int ink) {
    Canvas canvas = screen.canvas();
    int y = top;
    for (String line : text.split("\n")) {
      // A carriage return goes back to the start of the same line.
      for (String part : line.split("\r")) {
        int x = left;
        for (Glyph glyph : glyphs(part, type).toList()) {
          draw(canvas, glyph, x, y, scale(type), ink);
          x += advance(glyph, type);
        }
      }
      y += Glyph.SIZE * scale(type);
    }
  }

  private static void draw(Canvas canvas, Glyph glyph, int left, int top, int scale, int ink) {
    for (int y = 0; y < Glyph.SIZE; y++) {
      for (int x = 0; x < glyph.width(); x++) {
        if (glyph.isInked(x, y)) {
          canvas.fill(Area.sized(left + x * scale, top + y * scale, scale, scale), ink);
        }
      }
    }
  }

  private Stream<Glyph> glyphs(String line, int type) {
    return line.codePoints()
        .mapToObj(
            character ->
                (byte) type < 0
                    ? Glyph.monospace(font, character)
                    : Glyph.proportional(font, character));
  }

  private static int advance(Glyph glyph, int type) {
    return glyph.width() * scale(type) + 1;
  }

  private static int scale(int type) {
    return Math.max(Math.abs((byte) type), 1);
  }
}
