package tenprint.media;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/** Plays an APNG, by handing each frame to ImageIO as a PNG of its own. */
final class Apng {
  private static final int SIGNATURE_BYTES = 8;
  private static final int SIZE_OFFSET = 16;

  /** The top left pixel of each 2 by 2 square, in each frame. */
  final List<int[]> frames = new ArrayList<>();

  double seconds;

  Apng(byte[] file) throws IOException {
    BufferedImage still = ImageIO.read(new ByteArrayInputStream(file));
    BufferedImage stage =
        new BufferedImage(still.getWidth(), still.getHeight(), BufferedImage.TYPE_INT_RGB);
    ByteBuffer chunks = ByteBuffer.wrap(file).position(SIGNATURE_BYTES);
    byte[] head = null;
    ByteBuffer control = null;
    while (chunks.hasRemaining()) {
      int start = chunks.position();
      int length = chunks.getInt();
      ByteBuffer body = chunks.slice(start + 8, length);
      chunks.position(start + 12 + length);
      switch (new String(file, start + 4, 4, US_ASCII)) {
        case "acTL" -> head = Arrays.copyOf(file, start);
        case "fcTL" -> control = body;
        case "fdAT" -> play(stage, control, frame(head, control, body));
        default -> {}
      }
    }
  }

  static int[] halved(BufferedImage image) {
    int[] pixels = new int[image.getWidth() * image.getHeight() / 4];
    int width = image.getWidth() / 2;
    Arrays.setAll(pixels, at -> image.getRGB(at % width * 2, at / width * 2) & 0xFFFFFF);
    return pixels;
  }

  private void play(BufferedImage stage, ByteBuffer control, BufferedImage frame) {
    Graphics2D graphics = stage.createGraphics();
    graphics.drawImage(frame, control.getInt(12), control.getInt(16), null);
    graphics.dispose();
    frames.add(halved(stage));
    seconds += (double) control.getChar(20) / control.getChar(22);
  }

  /** ImageIO checks no CRC. */
  private static BufferedImage frame(byte[] head, ByteBuffer control, ByteBuffer data)
      throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(ByteBuffer.wrap(head).putLong(SIZE_OFFSET, control.getLong(4)).array());
    ByteBuffer rest = ByteBuffer.allocate(data.capacity() + 20);
    rest.putInt(data.capacity() - 4).put("IDAT".getBytes(US_ASCII)).put(data.position(4)).putInt(0);
    png.writeBytes(rest.putInt(0).put("IEND".getBytes(US_ASCII)).array());
    return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
  }
}
