package tenprint.machine.chart;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import tenprint.machine.Picture;

/** A chart while it is drawn. What falls outside it is left out. */
public final class Drawing {
  /** The room that a digit takes. */
  public static final int DIGIT_WIDTH = 6;

  public static final int DIGIT_HEIGHT = 7;

  private static final int PAPER = 0x181820;
  private static final int INK = 0xD8D8D8;
  private static final int[] CHEQUER = {0x383840, 0x484850};

  /** The digits 0 to 9, side by side. */
  private static final String[] DIGITS = {
    ".###. ..#.. .###. ####. ...#. ##### ..##. ##### .###. .###. ",
    "#...# .##.. #...# ....# ..##. #.... .#... ....# #...# #...# ",
    "#...# ..#.. ....# ....# .#.#. ####. #.... ...#. #...# #...# ",
    "#...# ..#.. ...#. .###. #..#. ....# ####. ..#.. .###. .#### ",
    "#...# ..#.. ..#.. ....# ##### ....# #...# .#... #...# ....# ",
    "#...# ..#.. .#... ....# ...#. #...# #...# .#... #...# ...#. ",
    ".###. .###. ##### ####. ...#. .###. .###. .#... .###. .##.. ",
  };

  private final int width;
  private final int height;
  private final int[] pixels;

  public Drawing(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
    Arrays.fill(pixels, PAPER);
  }

  /** What shows through a clear pixel. */
  public static int chequer(int x, int y) {
    return CHEQUER[(x + y) % 2];
  }

  public static int widthOf(int number) {
    return String.valueOf(number).length() * DIGIT_WIDTH;
  }

  /** Paints a rectangle with the colour that a function gives for each x and y within it. */
  public void paint(int left, int top, int across, int down, IntBinaryOperator colours) {
    for (int y = 0; y < Math.min(down, height - top); y++) {
      for (int x = 0; x < Math.min(across, width - left); x++) {
        pixels[(top + y) * width + left + x] = colours.applyAsInt(x, y);
      }
    }
  }

  public void number(int left, int top, int number) {
    String text = String.valueOf(number);
    paint(
        left,
        top,
        widthOf(number),
        DIGIT_HEIGHT,
        (x, y) -> isInk(text.charAt(x / DIGIT_WIDTH) - '0', x % DIGIT_WIDTH, y) ? INK : PAPER);
  }

  public Picture picture() {
    return new Picture(width, height, pixels);
  }

  private static boolean isInk(int digit, int x, int y) {
    return DIGITS[y].charAt(digit * DIGIT_WIDTH + x) == '#';
  }
}
