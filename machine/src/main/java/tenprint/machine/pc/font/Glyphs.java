package tenprint.machine.pc.font;

import java.util.Arrays;
import tenprint.machine.text.BoxDrawing;
import tenprint.machine.text.Font;

/** The 256 glyphs, eight pixels wide and 8 or 14 high. The tall ones are made from the short. */
public final class Glyphs {
  private static final int COUNT = 256;
  private static final int SHORT = 8;
  private static final int TALL = 14;
  private static final int TOP_MARGIN = 2;
  private static final int STEM = 2;

  /** These reach the top or bottom of their cell, whatever its height. */
  private static final String FULL_HEIGHT = "◘◙⌠⌡";

  private static final String DESCENDING = "gjpqyÿµ";

  private final int height;
  private final byte[] rows;

  /** Puts off reading the fonts until a glyph is wanted. */
  private static final class Loaded {
    static final Font SYMBOLS = Font.load(Glyphs.class, "symbols.font");
    static final Glyphs SHORT_GLYPHS = new Glyphs(SHORT);
    static final Glyphs TALL_GLYPHS = new Glyphs(TALL);
  }

  private Glyphs(int height) {
    this.height = height;
    rows = new byte[COUNT * height];
    for (int code = 0; code < COUNT; code++) {
      int[] glyph = draw(code, height);
      for (int y = 0; y < height; y++) {
        rows[code * height + y] = (byte) glyph[y];
      }
    }
  }

  public static Glyphs ofHeight(int height) {
    return height == SHORT ? Loaded.SHORT_GLYPHS : Loaded.TALL_GLYPHS;
  }

  /** One row of a glyph, with its leftmost pixel in bit 7. */
  public int row(int code, int y) {
    return rows[code * height + y] & 0xFF;
  }

  /** The character that has these rows: a space if they are blank, and 0 if none has. */
  public int recognise(byte[] glyph) {
    for (int code = 1; code < COUNT; code++) {
      if (Arrays.equals(rows, code * height, (code + 1) * height, glyph, 0, height)) {
        return code;
      }
    }
    return 0;
  }

  private static int[] draw(int code, int height) {
    char character = CodePage437.glyph(code);
    if (BoxDrawing.has(character)) {
      BoxDrawing boxes = new BoxDrawing(height, STEM);
      int[] glyph = new int[height];
      Arrays.setAll(glyph, y -> boxes.row(character, y));
      return glyph;
    }
    Font font = Loaded.SYMBOLS.has(character) ? Loaded.SYMBOLS : Font.standard();
    int[] glyph = new int[SHORT];
    Arrays.setAll(glyph, y -> font.row(character, y));
    return height == SHORT ? glyph : stretch(character, glyph);
  }

  /** Repeats a light row in each half of the body, so that stems grow and bars stay thin. */
  private static int[] stretch(char character, int[] glyph) {
    int upper = Character.isLowerCase(character) ? lighter(glyph, 3, 4) : lighter(glyph, 2, 1);
    int lower = lighter(glyph, 5, 4);
    int tail = DESCENDING.indexOf(character) >= 0 ? 6 : -1;
    int[] tall = new int[TALL];
    int at = TOP_MARGIN;
    for (int y = 0; y < SHORT; y++) {
      int copies = 1 + (y == upper ? 1 : 0) + (y == lower ? 1 : 0) + (y == tail ? 1 : 0);
      Arrays.fill(tall, at, at + copies, glyph[y]);
      at += copies;
    }
    if (FULL_HEIGHT.indexOf(character) >= 0) {
      Arrays.fill(tall, 0, TOP_MARGIN, glyph[0]);
      Arrays.fill(tall, at, TALL, glyph[SHORT - 1]);
    }
    return tall;
  }

  private static int lighter(int[] glyph, int preferred, int other) {
    return Integer.bitCount(glyph[other]) < Integer.bitCount(glyph[preferred]) ? other : preferred;
  }
}
