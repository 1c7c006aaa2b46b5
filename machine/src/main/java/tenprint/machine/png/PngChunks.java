package tenprint.machine.png;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** The framing of a PNG file: a signature, and then chunks. */
public final class PngChunks {
  /** The bytes that a chunk's length, type and checksum take. */
  public static final int OVERHEAD = 12;

  /** Colour types, for {@link #header}. */
  public static final byte INDEXED = 3;

  public static final byte RGBA = 6;

  private static final int HEADER_BYTES = 13;

  private PngChunks() {}

  public static byte[] signature() {
    return new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  }

  /** The IHDR chunk of an image that is not interlaced. */
  public static byte[] header(int width, int height, int bitDepth, byte colourType) {
    ByteBuffer body = ByteBuffer.allocate(HEADER_BYTES).putInt(width).putInt(height);
    return encode("IHDR", body.put((byte) bitDepth).put(colourType).array());
  }

  /** A whole chunk, as it is written to the file. */
  public static byte[] encode(String type, byte[] body) {
    return ByteBuffer.allocate(OVERHEAD + body.length)
        .putInt(body.length)
        .put(type.getBytes(US_ASCII))
        .put(body)
        .putInt(checksum(type, body))
        .array();
  }

  public static int checksum(String type, byte[] body) {
    CRC32 crc = new CRC32();
    crc.update(type.getBytes(US_ASCII));
    crc.update(body);
    return (int) crc.getValue();
  }
}
