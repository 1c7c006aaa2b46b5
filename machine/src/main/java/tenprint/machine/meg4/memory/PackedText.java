package tenprint.machine.meg4.memory;

import java.nio.charset.StandardCharsets;

/** A character or a key's name as an integer: up to four UTF-8 bytes, the first one lowest. */
public final class PackedText {
  private PackedText() {}

  public static int pack(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int packed = 0;
    for (int i = 0; i < Math.min(bytes.length, Integer.BYTES); i++) {
      packed |= (bytes[i] & 0xFF) << Byte.SIZE * i;
    }
    return packed;
  }

  public static String unpack(int packed) {
    return new String(bytes(packed), StandardCharsets.UTF_8);
  }

  /** The bytes from the lowest up, as far as the first zero. */
  public static byte[] bytes(int packed) {
    byte[] bytes = new byte[length(packed)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (packed >> Byte.SIZE * i);
    }
    return bytes;
  }

  /** How many bytes come before the first zero. */
  public static int length(int packed) {
    int length = 0;
    for (int rest = packed; (rest & 0xFF) != 0; rest >>>= Byte.SIZE) {
      length++;
    }
    return length;
  }
}
