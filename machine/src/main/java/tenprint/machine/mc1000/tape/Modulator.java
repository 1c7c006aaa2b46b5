package tenprint.machine.mc1000.tape;

import java.io.ByteArrayOutputStream;
import tenprint.machine.wav.WavFile;

/** Turns bytes into the sound that an MC1000 records: a short cycle for a 1, a long one for a 0. */
final class Modulator {
  private static final int RATE = 11_025;
  private static final int SHORT_HALF = 4;
  private static final int LEADER_ONES = 4096;
  private static final int LEADER_ZEROS = 256;
  private static final int LOW = 0x10;
  private static final int HIGH = 0xF0;

  private final ByteArrayOutputStream samples = new ByteArrayOutputStream();

  byte[] record(byte[] bytes) {
    cycles(true, LEADER_ONES);
    cycles(false, LEADER_ZEROS);
    for (byte value : bytes) {
      frame(value & 0xFF);
    }
    // A last edge, without which the last cycle would have no length.
    hold(LOW, SHORT_HALF);
    return WavFile.mono(RATE, Byte.SIZE, samples.toByteArray());
  }

  private void frame(int value) {
    cycles(true, 1);
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      cycles((value >> bit & 1) == 1, 1);
    }
    cycles(Integer.bitCount(value) % 2 == 0, 1);
  }

  private void cycles(boolean one, int count) {
    int half = one ? SHORT_HALF : 2 * SHORT_HALF;
    for (int i = 0; i < count; i++) {
      hold(LOW, half);
      hold(HIGH, half);
    }
  }

  private void hold(int level, int count) {
    for (int i = 0; i < count; i++) {
      samples.write(level);
    }
  }
}
