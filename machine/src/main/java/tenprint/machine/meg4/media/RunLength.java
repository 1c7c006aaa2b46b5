package tenprint.machine.meg4.media;

import static tenprint.machine.meg4.media.FloppyRecord.LONGEST_RUN;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The coding of a floppy's sprites and map: runs of one byte, between stretches of plain ones. */
final class RunLength {
  private static final int REPEAT = 0x80;

  private RunLength() {}

  /** Exactly so many bytes. Those that the code does not reach are zero. */
  static byte[] decode(ByteBuffer code, int size) {
    byte[] plain = new byte[size + LONGEST_RUN];
    for (int at = 0; at < size && code.hasRemaining(); ) {
      int header = code.get();
      int count = (header & LONGEST_RUN - 1) + 1;
      if ((header & REPEAT) != 0) {
        Arrays.fill(plain, at, at + count, code.get());
      } else {
        code.get(plain, at, count);
      }
      at += count;
    }
    return Arrays.copyOf(plain, size);
  }

  static byte[] encode(byte[] plain) {
    ByteArrayOutputStream code = new ByteArrayOutputStream();
    for (int at = 0; at < plain.length; ) {
      boolean repeats = repeatsAt(plain, at);
      int count = 1;
      while (count < LONGEST_RUN
          && at + count < plain.length
          && (repeats ? plain[at + count] == plain[at] : !repeatsAt(plain, at + count))) {
        count++;
      }
      code.write((repeats ? REPEAT : 0) | count - 1);
      code.write(plain, at, repeats ? 1 : count);
      at += count;
    }
    return code.toByteArray();
  }

  private static boolean repeatsAt(byte[] plain, int at) {
    return at + 1 < plain.length && plain[at] == plain[at + 1];
  }
}
