package tenprint.machine.meg4.memory;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import tenprint.machine.meg4.font.DefaultFont;

/** The waveforms, tracks and font behind the windows. Each bank is made when first wanted. */
public final class Banks {
  public static final int WAVES = 31;
  public static final int TRACKS = 8;
  public static final int BANK_SIZE = 0x4000;
  public static final int GLYPHS = 0x10000;
  public static final int GLYPH_SIZE = 8;

  static final int FONT_PAGES = 16;
  private static final int PAGE_GLYPHS = GLYPHS / FONT_PAGES;

  private final byte[][] waves = new byte[WAVES + 1][];
  private final byte[][] tracks = new byte[TRACKS][];
  private final ByteBuffer[] font = new ByteBuffer[FONT_PAGES];

  public static boolean isWave(int number) {
    return number >= 1 && number <= WAVES;
  }

  public byte[] wave(int number) {
    return bank(waves, number);
  }

  public byte[] track(int number) {
    return bank(tracks, number);
  }

  /** A glyph, with its top row in the lowest byte and each row's leftmost pixel in bit 0. */
  public long glyph(int codePoint) {
    return page(codePoint / PAGE_GLYPHS).getLong(codePoint % PAGE_GLYPHS * GLYPH_SIZE);
  }

  public void setGlyph(int codePoint, long glyph) {
    page(codePoint / PAGE_GLYPHS).putLong(codePoint % PAGE_GLYPHS * GLYPH_SIZE, glyph);
  }

  byte[] fontPage(int number) {
    return page(number).array();
  }

  void reset() {
    Arrays.fill(waves, null);
    Arrays.fill(tracks, null);
    Arrays.fill(font, null);
  }

  private static byte[] bank(byte[][] banks, int number) {
    if (banks[number] == null) {
      banks[number] = new byte[BANK_SIZE];
    }
    return banks[number];
  }

  private ByteBuffer page(int number) {
    if (font[number] == null) {
      font[number] = ByteBuffer.allocate(PAGE_GLYPHS * GLYPH_SIZE).order(ByteOrder.LITTLE_ENDIAN);
      for (Map.Entry<Integer, Long> glyph : DefaultFont.glyphs().entrySet()) {
        if (glyph.getKey() / PAGE_GLYPHS == number) {
          setGlyph(glyph.getKey(), glyph.getValue());
        }
      }
    }
    return font[number];
  }
}
