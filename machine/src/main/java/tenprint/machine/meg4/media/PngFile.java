package tenprint.machine.meg4.media;

import static tenprint.machine.png.PngChunks.OVERHEAD;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import tenprint.machine.png.PngChunks;

/** Finds a chunk in a PNG file, or adds one. */
final class PngFile {
  private static final byte[] SIGNATURE = PngChunks.signature();
  private static final int TYPE_SIZE = 4;

  private PngFile() {}

  static boolean isPng(byte[] file) {
    return Arrays.equals(Arrays.copyOf(file, SIGNATURE.length), SIGNATURE);
  }

  /** The body of the first chunk of a type. */
  static Optional<byte[]> chunk(byte[] file, String wanted) {
    ByteBuffer in = ByteBuffer.wrap(file).position(SIGNATURE.length);
    String type = "";
    while (!type.equals("IEND")) {
      int length = in.remaining() < OVERHEAD ? -1 : in.getInt();
      DamagedFile.unless(
          length >= 0 && length <= in.remaining() - TYPE_SIZE - Integer.BYTES,
          "The PNG file is cut short.");
      type = new String(file, in.position(), TYPE_SIZE, StandardCharsets.ISO_8859_1);
      byte[] body = new byte[length];
      int checksum = in.position(in.position() + TYPE_SIZE).get(body).getInt();
      if (type.equals(wanted)) {
        DamagedFile.unless(
            checksum == PngChunks.checksum(type, body),
            "The checksum of the " + type + " chunk is wrong.");
        return Optional.of(body);
      }
    }
    return Optional.empty();
  }

  /** The file with one more chunk, just before the empty one that ends it. */
  static byte[] withChunk(byte[] file, String type, byte[] body) {
    int end = file.length - OVERHEAD;
    return ByteBuffer.allocate(file.length + OVERHEAD + body.length)
        .put(file, 0, end)
        .put(PngChunks.encode(type, body))
        .put(file, end, OVERHEAD)
        .array();
  }
}
