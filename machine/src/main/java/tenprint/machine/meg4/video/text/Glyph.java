package tenprint.machine.meg4.video.text;

import tenprint.machine.meg4.font.Bitmaps;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.text.Font;

/** The columns of a character's picture that are drawn. */
record Glyph(long bits, int firstColumn, int width) {
  static final int SIZE = Banks.GLYPH_SIZE;

  private static final int SPACE_WIDTH = 4;
  private static final int LAST_LATIN_1 = 0xFF;

  static Glyph monospace(Banks font, int character) {
    return new Glyph(bits(font, character), 0, SIZE);
  }

  /** Only the inked columns. */
  static Glyph proportional(Banks font, int character) {
    long bits = bits(font, character);
    return bits == 0
        ? new Glyph(0, 0, SPACE_WIDTH)
        : new Glyph(bits, Bitmaps.left(bits), Bitmaps.width(bits));
  }

  boolean isInked(int x, int y) {
    return (bits >>> y * SIZE + firstColumn + x & 1) != 0;
  }

  /** A character that the font lacks is drawn without its accent, else as a question mark. */
  private static long bits(Banks font, int character) {
    long bits = character < Banks.GLYPHS ? font.glyph(character) : 0;
    if (bits != 0 || character <= LAST_LATIN_1 || Character.isSpaceChar(character)) {
      return bits;
    }
    int plain = Font.unaccented(character);
    return bits(font, plain == character ? '?' : plain);
  }
}
