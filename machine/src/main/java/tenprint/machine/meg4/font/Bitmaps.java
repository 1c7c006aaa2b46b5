package tenprint.machine.meg4.font;

import java.util.function.IntUnaryOperator;

/** Glyphs as numbers: the top row is the lowest byte, and a row's leftmost pixel is its bit 0. */
public final class Bitmaps {
  private Bitmaps() {}

  /** Makes a glyph of eight rows whose leftmost pixel is in bit 7, as font files have them. */
  public static long pack(IntUnaryOperator row) {
    long rows = 0;
    for (int y = 0; y < Long.BYTES; y++) {
      rows = rows << Byte.SIZE | row.applyAsInt(y) & 0xFF;
    }
    return Long.reverse(rows);
  }

  /** The leftmost column with ink. */
  public static int left(long glyph) {
    return Long.numberOfTrailingZeros(inkedColumns(glyph));
  }

  /** How many columns there are from the first with ink to the last. The glyph is not blank. */
  public static int width(long glyph) {
    return Long.SIZE - Long.numberOfLeadingZeros(inkedColumns(glyph)) - left(glyph);
  }

  static long row(long glyph, int y) {
    return glyph >>> y * Byte.SIZE & 0xFF;
  }

  private static long inkedColumns(long glyph) {
    long columns = glyph | glyph >>> 32;
    columns |= columns >>> 16;
    return (columns | columns >>> 8) & 0xFF;
  }
}
