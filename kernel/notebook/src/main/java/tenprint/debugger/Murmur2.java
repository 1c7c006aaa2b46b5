package tenprint.debugger;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Austin Appleby's 32-bit MurmurHash2, by which JupyterLab names a cell after its text. */
final class Murmur2 {
  private static final int MULTIPLIER = 0x5BD1E995;

  private Murmur2() {}

  static long hash(String text, int seed) {
    ByteBuffer bytes =
        ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)).order(ByteOrder.LITTLE_ENDIAN);
    int hash = seed ^ bytes.remaining();
    while (bytes.remaining() >= Integer.BYTES) {
      int word = bytes.getInt() * MULTIPLIER;
      hash = hash * MULTIPLIER ^ (word ^ word >>> 24) * MULTIPLIER;
    }
    if (bytes.hasRemaining()) {
      for (int shift = 0; bytes.hasRemaining(); shift += Byte.SIZE) {
        hash ^= Byte.toUnsignedInt(bytes.get()) << shift;
      }
      hash *= MULTIPLIER;
    }
    hash = (hash ^ hash >>> 13) * MULTIPLIER;
    return Integer.toUnsignedLong(hash ^ hash >>> 15);
  }
}
