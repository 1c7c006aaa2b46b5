package tenprint.media;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import tenprint.machine.png.PngChunks;
import tenprint.media.Patch.Box;

/** The chunks of a PNG file, with those that APNG adds. */
final class PngWriter {
  private static final int FRAME_CONTROL_BYTES = 26;
  private static final byte DISPOSE_NONE = 0;
  private static final byte BLEND_SOURCE = 0;
  private static final byte BLEND_OVER = 1;
  private static final int LOOP_FOR_EVER = 0;
  private static final int MAX_DELAY = 0xFFFF;

  /** There are up to 600 frames, and higher levels gain little on them for thrice the time. */
  private static final int FRAME_COMPRESSION = 4;

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final Canvas canvas;
  private int sequence;

  PngWriter(Canvas canvas) {
    this.canvas = canvas;
    file.writeBytes(PngChunks.signature());
    Palette palette = canvas.palette();
    int bitDepth = Math.min(Byte.SIZE, palette.bitsPerPixel());
    byte colourType = palette.isIndexed() ? PngChunks.INDEXED : PngChunks.RGBA;
    file.writeBytes(PngChunks.header(canvas.width(), canvas.height(), bitDepth, colourType));
    if (palette.isIndexed()) {
      chunk("PLTE", palette.triples());
      if (palette.alphas().length > 0) {
        chunk("tRNS", palette.alphas());
      }
    }
  }

  void announceFrames(int count) {
    chunk("acTL", ByteBuffer.allocate(Long.BYTES).putInt(count).putInt(LOOP_FOR_EVER).array());
  }

  /** The default image, which is all that a reader without APNG sees. */
  void image(Patch whole) {
    chunk("IDAT", canvas.compress(whole, Deflater.DEFAULT_COMPRESSION));
  }

  /** A frame that lasts {@code ticks / rate} seconds. */
  void frame(Patch patch, long ticks, int rate) {
    Box box = canvas.place(patch);
    byte blend = sequence == 0 ? BLEND_SOURCE : BLEND_OVER;
    ByteBuffer control = ByteBuffer.allocate(FRAME_CONTROL_BYTES).putInt(sequence++);
    control.putInt(box.width()).putInt(box.height()).putInt(box.left()).putInt(box.top());
    if (ticks <= MAX_DELAY) {
      control.putShort((short) ticks).putShort((short) rate);
    } else {
      control.putShort((short) Math.min(MAX_DELAY, ticks / rate)).putShort((short) 1);
    }
    chunk("fcTL", control.put(DISPOSE_NONE).put(blend).array());
    byte[] pixels = canvas.compress(patch, FRAME_COMPRESSION);
    ByteBuffer data = ByteBuffer.allocate(Integer.BYTES + pixels.length);
    chunk("fdAT", data.putInt(sequence++).put(pixels).array());
  }

  /** The bytes that the file would have if it were finished now. */
  int size() {
    return file.size() + PngChunks.OVERHEAD;
  }

  byte[] finish() {
    chunk("IEND", new byte[0]);
    return file.toByteArray();
  }

  private void chunk(String type, byte[] body) {
    file.writeBytes(PngChunks.encode(type, body));
  }
}
