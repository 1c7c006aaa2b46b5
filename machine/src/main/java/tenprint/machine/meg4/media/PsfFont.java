package tenprint.machine.meg4.media;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import tenprint.machine.meg4.font.Bitmaps;
import tenprint.machine.meg4.memory.Banks;

/** Reads a PC Screen Font of version 2, whose glyphs are eight rows of one byte. */
final class PsfFont {
  private static final int MAGIC = 0x864AB572;
  private static final int LEAST_HEADER = 32;

  private static final int HEADER_SIZE = 8;
  private static final int FLAGS = 12;
  private static final int COUNT = 16;
  private static final int GLYPH_BYTES = 20;
  private static final int HEIGHT = 24;
  private static final int HAS_TABLE = 1;

  /** In the table, these end a glyph's characters, and start its sequences of several. */
  private static final int END = 0xFF;

  private static final int SEQUENCE = 0xFE;

  private PsfFont() {}

  static void read(byte[] file, Banks font) {
    ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    DamagedFile.unless(
        file.length >= LEAST_HEADER && header.getInt(0) == MAGIC, "This is not a PSF2 font.");
    DamagedFile.unless(
        header.getInt(GLYPH_BYTES) == Banks.GLYPH_SIZE && header.getInt(HEIGHT) == Banks.GLYPH_SIZE,
        "The glyphs are not 8 x 8.");
    int start = header.getInt(HEADER_SIZE);
    int count = header.getInt(COUNT);
    DamagedFile.unless(
        start >= 0 && count >= 0 && start + (long) count * Banks.GLYPH_SIZE <= file.length,
        "The font is cut short.");
    boolean hasTable = (header.getInt(FLAGS) & HAS_TABLE) != 0;
    ByteBuffer table = ByteBuffer.wrap(file).position(start + count * Banks.GLYPH_SIZE);
    for (int i = 0; i < count; i++) {
      int at = start + i * Banks.GLYPH_SIZE;
      long glyph = Bitmaps.pack(y -> file[at + y]);
      for (int codePoint : hasTable ? nextCharacters(table) : new int[] {i}) {
        if (codePoint < Banks.GLYPHS) {
          font.setGlyph(codePoint, glyph);
        }
      }
    }
  }

  /** The characters that the next glyph stands for, which the table has in UTF-8. */
  private static int[] nextCharacters(ByteBuffer table) {
    int first = table.position();
    int length = 0;
    boolean inSequence = false;
    for (int next = nextByte(table); next != END; next = nextByte(table)) {
      inSequence |= next == SEQUENCE;
      length += inSequence ? 0 : 1;
    }
    return new String(table.array(), first, length, StandardCharsets.UTF_8).codePoints().toArray();
  }

  private static int nextByte(ByteBuffer table) {
    DamagedFile.unless(table.hasRemaining(), "The font's table of characters is cut short.");
    return table.get() & 0xFF;
  }
}
