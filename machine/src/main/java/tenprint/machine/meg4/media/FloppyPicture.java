package tenprint.machine.meg4.media;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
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

  private final BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB);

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
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      ImageIO.write(new FloppyPicture(title).image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private void fill(int left, int top, int width, int height, int colour) {
    for (int y = top; y < top + height; y++) {
      for (int x = left; x < left + width; x++) {
        image.setRGB(x, y, colour);
      }
    }
  }

  private void letter(int codePoint, int left, int top) {
    Font font = Font.standard();
    for (int y = 0; y < font.height(); y++) {
      for (int x = 0; x < font.width(); x++) {
        image.setRGB(left + x, top + y, (byte) (font.row(codePoint, y) << x) < 0 ? INK : PAPER);
      }
    }
  }
}
