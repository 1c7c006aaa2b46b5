package tenprint.play;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import tenprint.machine.Speaker;

/** Collects what a speaker plays between two frames. */
final class Soundtrack implements Speaker.Listener {
  /** The longest clip. It matters for the notes that still sound when a program ends. */
  private static final int MAX_SECONDS = 5;

  private short[] heard = new short[0];
  private int sampleRate;
  private long start;

  /**
   * A stretch of sound.
   *
   * @param start in samples since power-on
   * @param samples 16 bits each, the low byte first
   */
  record Clip(int sampleRate, long start, byte[] samples) {}

  @Override
  public void hear(int sampleRate, long position, short[] samples, int count) {
    if (heard.length == 0) {
      this.sampleRate = sampleRate;
      start = position;
    }
    long end = position + count - start;
    if (end <= (long) MAX_SECONDS * sampleRate) {
      heard = Arrays.copyOf(heard, (int) end);
      System.arraycopy(samples, 0, heard, heard.length - count, count);
    }
  }

  /** What has sounded since this was last asked, if anything has. */
  Optional<Clip> take() {
    if (heard.length == 0) {
      return Optional.empty();
    }
    ByteBuffer bytes = ByteBuffer.allocate(heard.length * Short.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(heard);
    heard = new short[0];
    return Optional.of(new Clip(sampleRate, start, bytes.array()));
  }
}
