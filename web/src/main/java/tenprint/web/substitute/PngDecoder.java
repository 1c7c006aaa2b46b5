package tenprint.web.substitute;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import tenprint.machine.codec.Image;
import tenprint.machine.png.PngChunks;

/** Decodes a PNG of any depth and colour type, interlaced or not. */
final class PngDecoder {
  private static final long MOST_PIXELS = 120_000_000;
  private static final int LONGEST_SIDE = 0xFFFF;

  // The bits of the colour type.
  private static final int INDEXED = 1;
  private static final int COLOUR = 2;
  private static final int ALPHA = 4;

  private static final List<Pass> WHOLE = List.of(new Pass(0, 0, 1, 1));
  private static final List<Pass> ADAM7 =
      List.of(
          new Pass(0, 0, 8, 8),
          new Pass(4, 0, 8, 8),
          new Pass(0, 4, 4, 8),
          new Pass(2, 0, 4, 4),
          new Pass(0, 2, 2, 4),
          new Pass(1, 0, 2, 2),
          new Pass(0, 1, 1, 2));

  private final Map<String, ByteArrayOutputStream> chunks = new HashMap<>();
  private final int width;
  private final int height;
  private final int depth;
  private final int type;
  private final int channels;
  private final List<Pass> passes;
  private final byte[] transparency;

  /** The pixels that one pass of an interlaced picture holds. */
  private record Pass(int left, int top, int across, int down) {}

  PngDecoder(byte[] file) throws IOException {
    readChunks(file);
    ByteBuffer header = ByteBuffer.wrap(chunk("IHDR"));
    width = header.getInt();
    height = header.getInt();
    depth = header.get();
    type = header.get();
    passes = header.get(header.limit() - 1) == 0 ? WHOLE : ADAM7;
    channels = has(INDEXED) ? 1 : (has(COLOUR) ? 3 : 1) + (has(ALPHA) ? 1 : 0);
    transparency = chunk("tRNS");
    require(width > 0 && height > 0 && width <= LONGEST_SIDE);
    require((long) width * height <= MOST_PIXELS);
    require(Integer.bitCount(depth) == 1 && depth <= (has(INDEXED) ? Byte.SIZE : Short.SIZE));
  }

  Image decode(int mostWidth, int mostHeight) throws IOException {
    int across = Math.min(width, mostWidth);
    int down = Math.min(height, mostHeight);
    int[] pixels = new int[across * down];
    InputStream in = new InflaterInputStream(new ByteArrayInputStream(chunk("IDAT")));
    for (Pass pass : passes) {
      int count = (width - pass.left + pass.across - 1) / pass.across;
      byte[] row = new byte[(count * channels * depth + Byte.SIZE - 1) / Byte.SIZE];
      int end = passes == WHOLE ? down : height;
      for (int y = pass.top; y < end && count > 0; y += pass.down) {
        row = readRow(in, row);
        for (int i = 0, x = pass.left; x < across && y < down; i++, x += pass.across) {
          pixels[y * across + x] = has(INDEXED) ? sample(row, i) : argb(row, i * channels);
        }
      }
    }
    return new Image(across, down, width, height, pixels, palette(), false);
  }

  /** Chunks of one type are joined, as those of the picture's data must be. */
  private void readChunks(byte[] file) throws IOException {
    byte[] signature = PngChunks.signature();
    require(Arrays.equals(signature, Arrays.copyOf(file, signature.length)));
    ByteBuffer in = ByteBuffer.wrap(file).position(signature.length);
    while (in.remaining() >= PngChunks.OVERHEAD && !chunks.containsKey("IEND")) {
      int length = in.getInt();
      require(length >= 0 && length <= in.remaining() - 2 * Integer.BYTES);
      String name = new String(file, in.position(), Integer.BYTES, StandardCharsets.ISO_8859_1);
      int body = in.position() + Integer.BYTES;
      chunks.computeIfAbsent(name, first -> new ByteArrayOutputStream()).write(file, body, length);
      in.position(body + length + Integer.BYTES);
    }
  }

  private byte[] chunk(String name) {
    return chunks.getOrDefault(name, new ByteArrayOutputStream()).toByteArray();
  }

  /**
   * Like ImageIO's, it has an entry for every index, and those that the file lacks repeat its last.
   */
  private int[] palette() throws IOException {
    byte[] triples = chunk("PLTE");
    require(!has(INDEXED) || triples.length >= 3);
    int[] palette = new int[has(INDEXED) ? 1 << depth : 0];
    for (int i = 0; i < palette.length; i++) {
      int at = 3 * Math.min(i, triples.length / 3 - 1);
      int alpha = i < transparency.length ? transparency[i] : 0xFF;
      palette[i] = pack(alpha, triples[at], triples[at + 1], triples[at + 2]);
    }
    return palette;
  }

  /** A filter stores each byte as its difference from a guess, made from those left and above. */
  private byte[] readRow(InputStream in, byte[] previous) throws IOException {
    int filter = in.read();
    byte[] row = in.readNBytes(previous.length);
    require(row.length == previous.length);
    int step = Math.max(1, channels * depth / Byte.SIZE);
    for (int i = 0; i < row.length; i++) {
      int left = i < step ? 0 : row[i - step] & 0xFF;
      int above = previous[i] & 0xFF;
      int guess =
          switch (filter) {
            case 0 -> 0;
            case 1 -> left;
            case 2 -> above;
            case 3 -> (left + above) / 2;
            case 4 -> paeth(left, above, i < step ? 0 : previous[i - step] & 0xFF);
            default -> throw new IOException("Unknown filter");
          };
      row[i] += (byte) guess;
    }
    return row;
  }

  private static int paeth(int left, int above, int corner) {
    int toLeft = Math.abs(above - corner);
    int toAbove = Math.abs(left - corner);
    int toCorner = Math.abs(left + above - 2 * corner);
    if (toLeft <= toAbove && toLeft <= toCorner) {
      return left;
    }
    return toAbove <= toCorner ? above : corner;
  }

  private int argb(byte[] row, int first) {
    int step = has(COLOUR) ? 1 : 0;
    int alpha = has(ALPHA) ? level(row, first + channels - 1) : isClear(row, first) ? 0 : 0xFF;
    return pack(alpha, level(row, first), level(row, first + step), level(row, first + 2 * step));
  }

  /** A picture without alpha may name one colour as clear. */
  private boolean isClear(byte[] row, int first) {
    boolean same = transparency.length == channels * Short.BYTES;
    for (int i = 0; same && i < channels; i++) {
      same = sample(row, first + i) == word(transparency, i);
    }
    return same;
  }

  /** A sample, scaled to eight bits. */
  private int level(byte[] row, int index) {
    int most = (1 << depth) - 1;
    return (sample(row, index) * 0xFF + most / 2) / most;
  }

  private int sample(byte[] row, int index) {
    if (depth == Short.SIZE) {
      return word(row, index);
    }
    int bit = index * depth;
    return row[bit / Byte.SIZE] >> Byte.SIZE - depth - bit % Byte.SIZE & (1 << depth) - 1;
  }

  private boolean has(int bit) {
    return (type & bit) != 0;
  }

  private static int word(byte[] bytes, int index) {
    return (bytes[2 * index] & 0xFF) << Byte.SIZE | bytes[2 * index + 1] & 0xFF;
  }

  private static int pack(int alpha, int red, int green, int blue) {
    return alpha << 24 | (red & 0xFF) << 16 | (green & 0xFF) << 8 | blue & 0xFF;
  }

  private static void require(boolean condition) throws IOException {
    if (!condition) {
      throw new IOException("Not a whole PNG");
    }
  }
}
