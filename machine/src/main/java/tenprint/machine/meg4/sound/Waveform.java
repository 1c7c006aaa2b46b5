package tenprint.machine.meg4.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.synth.Cycles;

/** Reads a waveform's bank. Lengths that the program set too high are cut to fit. */
public record Waveform(byte[] bank) {
  public static final int HEADER_SIZE = 8;
  public static final int MOST_SAMPLES = Banks.BANK_SIZE - HEADER_SIZE;

  static final int FULL_VOLUME = 64;

  private static final int LENGTH = 0;
  private static final int LOOP_START = 2;
  private static final int LOOP_LENGTH = 4;
  private static final int FINETUNE = 6;
  private static final int VOLUME = 7;

  public int length() {
    return Math.min(word(LENGTH), MOST_SAMPLES);
  }

  /** Replaces it with some samples, at full volume. */
  public void set(byte[] samples, boolean looped, int finetune) {
    Arrays.fill(bank, (byte) 0);
    ByteBuffer out = ByteBuffer.wrap(bank).order(ByteOrder.LITTLE_ENDIAN);
    out.putChar(LENGTH, (char) samples.length)
        .putChar(LOOP_LENGTH, (char) (looped ? samples.length : 0));
    out.put(FINETUNE, (byte) finetune).put(VOLUME, (byte) FULL_VOLUME);
    System.arraycopy(samples, 0, bank, HEADER_SIZE, samples.length);
  }

  int loopStart() {
    return Math.min(word(LOOP_START), length());
  }

  int loopLength() {
    return Math.min(word(LOOP_LENGTH), length() - loopStart());
  }

  /** Where playing stops or loops back. */
  int end() {
    return loopLength() > 0 ? loopStart() + loopLength() : length();
  }

  int finetune() {
    return bank[FINETUNE];
  }

  int volume() {
    return Math.min(bank[VOLUME] & 0xFF, FULL_VOLUME);
  }

  int sample(int index) {
    return bank[HEADER_SIZE + index];
  }

  /** How many samples make one cycle of its loop, or of its later part; 0 for noise. */
  double cycleLength() {
    int start = loopLength() > 0 ? loopStart() : length() / 4;
    int span = end() - start;
    if (loopLength() > 0) {
      return Cycles.length(index -> sample(start + index % span));
    }
    return Cycles.length(index -> index < span ? sample(start + index) : 0);
  }

  private int word(int offset) {
    return bank[offset] & 0xFF | (bank[offset + 1] & 0xFF) << 8;
  }
}
