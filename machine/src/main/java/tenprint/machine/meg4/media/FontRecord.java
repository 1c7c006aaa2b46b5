package tenprint.machine.meg4.media;

import static tenprint.machine.meg4.media.FloppyRecord.LONGEST_RUN;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.text.Font;

/**
 * The coding of a floppy's font. From code point 0, a signed header byte h either brings h + 1
 * glyphs or skips -h code points, which keep their default glyphs.
 */
final class FontRecord {
  private FontRecord() {}

  /** Only the glyphs that differ from the default font's. With none, the code is empty. */
  static byte[] encode(Banks font) {
    Banks fresh = new Banks();
    ByteBuffer code =
        ByteBuffer.allocate(Banks.GLYPHS * (Banks.GLYPH_SIZE + 1)).order(ByteOrder.LITTLE_ENDIAN);
    int used = 0;
    for (int at = 0; at < Banks.GLYPHS; ) {
      int count = runLength(font, fresh, at);
      if (font.glyph(at) == fresh.glyph(at)) {
        code.put((byte) -count);
      } else {
        code.put((byte) (count - 1));
        for (int i = 0; i < count; i++) {
          code.putLong(font.glyph(at + i));
        }
        used = code.position();
      }
      at += count;
    }
    return Arrays.copyOf(code.array(), used);
  }

  static void decode(ByteBuffer code, Banks font) {
    for (int at = 0; code.hasRemaining() && at < Banks.GLYPHS; ) {
      int header = code.get();
      at += Math.max(-header, 0);
      for (int i = 0; i <= header && at < Banks.GLYPHS; i++, at++) {
        long glyph = code.getLong();
        if (!isPadding(header + 1, at, glyph)) {
          font.setGlyph(at, glyph);
        }
      }
    }
  }

  /**
   * Whether the MEG-4 of 2024 wrote this code. Each of its runs is one glyph shorter than its
   * header says, and holds the glyphs that follow the intended ones, so the font cannot be
   * recovered.
   */
  static boolean isMiswritten(ByteBuffer code) {
    return coversTheFont(code, 0) && !coversTheFont(code, 1);
  }

  /** Whether the code ends just at the last code point, if header h brings h + extra glyphs. */
  private static boolean coversTheFont(ByteBuffer code, int extra) {
    int codePoint = 0;
    int at = code.position();
    while (at < code.limit() && codePoint < Banks.GLYPHS) {
      int header = code.get(at++);
      codePoint += header < 0 ? -header : header + extra;
      at += header < 0 ? 0 : (header + extra) * Banks.GLYPH_SIZE;
    }
    return at == code.limit() && codePoint == Banks.GLYPHS;
  }

  /**
   * Older floppies of Tenprint's hold all of the standard font, in runs of 128 that are blank where
   * it has no glyph. Such blanks must not erase the default glyphs.
   */
  private static boolean isPadding(int runLength, int codePoint, long glyph) {
    return runLength == LONGEST_RUN && glyph == 0 && !Font.standard().has(codePoint);
  }

  /** How many glyphs are all edited or all not. It stays under 128, so no blank is padding. */
  private static int runLength(Banks font, Banks fresh, int first) {
    boolean edited = font.glyph(first) != fresh.glyph(first);
    int end = first + 1;
    while (end < Math.min(first + LONGEST_RUN - 1, Banks.GLYPHS)
        && edited == (font.glyph(end) != fresh.glyph(end))) {
      end++;
    }
    return end - first;
  }
}
