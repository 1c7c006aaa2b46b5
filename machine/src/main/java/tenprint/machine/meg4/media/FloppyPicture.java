package tenprint.machine.meg4.media;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import tenprint.machine.meg4.memory.Zlib;
import tenprint.machine.png.PngChunks;
import tenprint.machine.text.Font;

/** Draws a disk, with a title on its label. */
final class FloppyPicture {
  private static final int WIDTH = 210;
  private static final int HEIGHT = 220;
  private static final int PLASTIC = 0xFF306082;
  private static final int METAL = 0xFFC4C8CC;
  private static final int PAPER = 0xFFF6F2E6;
  private static final int INK = 0xFF222034;
  private static final int TITLE_LEFT = 33;
  private static final int TITLE_TOP = 116;
  private static final int LINE_HEIGHT = 14;
  private static final int LINE_LENGTH = 18;
  private static final int LINES = 4;

  /** A PNG's row starts with its filter, and 0 is none. */
  private static final int ROW_BYTES = 1 + WIDTH * Integer.BYTES;

  private final ByteBuffer rows = ByteBuffer.allocate(HEIGHT * ROW_BYTES);

  private FloppyPicture(String title) {
    fill(0, 0, WIDTH, HEIGHT, PLASTIC);
    fill(50, 0, 110, 74, METAL);
    fill(120, 10, 24, 54, PLASTIC);
    fill(23, 100, 164, 120, PAPER);
    fill(7, 196, 10, 10, INK);
    int[] letters = title.codePoints().limit(LINES * LINE_LENGTH).toArray();
    for (int i = 0; i < letters.length; i++) {
      letter(
          letters[i],
          TITLE_LEFT + i % LINE_LENGTH * Font.standard().width(),
          TITLE_TOP + i / LINE_LENGTH * LINE_HEIGHT);
    }
  }

  static byte[] png(String title) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(PngChunks.signature());
    file.writeBytes(PngChunks.header(WIDTH, HEIGHT, Byte.SIZE, PngChunks.RGBA));
    file.writeBytes(PngChunks.encode("IDAT", Zlib.pack(new FloppyPicture(title).rows.array())));
    file.writeBytes(PngChunks.encode("IEND", new byte[0]));
    return file.toByteArray();
  }

  private void plot(int x, int y, int argb) {
    rows.putInt(y * ROW_BYTES + 1 + x * Integer.BYTES, Integer.rotateLeft(argb, Byte.SIZE));
  }

  private void fill(int left, int top, int width, int height, int colour) {
    for (int y = top; y < top + height; y++) {
      for (int x = left; x < left + width; x++) {
        plot(x, y, colour);
      }
    }
  }

  private void letter(int codePoint, int left, int top) {
    Font font = Font.standard();
    for (int y = 0; y < font.height(); y++) {
      for (int x = 0; x < font.width(); x++) {
        plot(left + x, top + y, (byte) (font.row(codePoint, y) << x) < 0 ? INK : PAPER);
      }
    }
  }
}
