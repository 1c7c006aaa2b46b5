package tenprint.machine.mc1000.tape;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import tenprint.machine.Clock;

/** The loudest channel of a recording. */
record Signal(short[] samples, double rate) {
  private static final int LOWEST_RATE = 4_000;
  private static final int HIGHEST_RATE = 1_000_000;
  private static final int MOST_CHANNELS = 64;
  private static final int BLOCK_FRAMES = 4096;

  static Signal of(byte[] wav, Clock clock) {
    try (AudioInputStream sound = open(wav)) {
      int channels = sound.getFormat().getChannels();
      int channel = channels == 1 ? 0 : loudestChannel(wav, clock);
      // A header may claim more frames than the file has room for.
      ShortBuffer samples =
          ShortBuffer.allocate((int) Math.min(sound.getFrameLength(), wav.length / channels));
      forEachBlock(
          sound,
          clock,
          block -> {
            for (int i = channel; i < block.limit(); i += channels) {
              samples.put(block.get(i));
            }
          });
      return new Signal(samples.array(), sound.getFormat().getSampleRate());
    } catch (UnsupportedAudioFileException
        | IOException
        | IllegalArgumentException
        | ArithmeticException e) {
      // The JDK divides by an extensible header's frame size, even if that is zero.
      throw Tape.damaged("This is not a WAV file of uncompressed sound.");
    }
  }

  private static int loudestChannel(byte[] wav, Clock clock)
      throws UnsupportedAudioFileException, IOException {
    try (AudioInputStream sound = open(wav)) {
      long[] loudness = new long[sound.getFormat().getChannels()];
      forEachBlock(
          sound,
          clock,
          block -> {
            for (int i = 0; i < block.limit(); i++) {
              loudness[i % loudness.length] += Math.abs(block.get(i));
            }
          });
      return IntStream.range(0, loudness.length)
          .reduce(0, (a, b) -> loudness[b] > loudness[a] ? b : a);
    }
  }

  /** A block is whole frames, each of a sample for every channel. */
  private static void forEachBlock(
      AudioInputStream sound, Clock clock, Consumer<ShortBuffer> action) throws IOException {
    byte[] block = new byte[BLOCK_FRAMES * sound.getFormat().getFrameSize()];
    for (int size = sound.read(block); size > 0; size = sound.read(block)) {
      clock.heedInterrupt();
      action.accept(ByteBuffer.wrap(block, 0, size).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer());
    }
  }

  /** The recording as 16-bit samples, however it was stored. */
  private static AudioInputStream open(byte[] wav)
      throws UnsupportedAudioFileException, IOException {
    if (!new String(wav, 0, Math.min(4, wav.length), StandardCharsets.ISO_8859_1).equals("RIFF")) {
      throw new UnsupportedAudioFileException();
    }
    AudioInputStream sound = AudioSystem.getAudioInputStream(new ByteArrayInputStream(wav));
    float rate = sound.getFormat().getSampleRate();
    int channels = sound.getFormat().getChannels();
    if (rate < LOWEST_RATE
        || rate > HIGHEST_RATE
        || channels > MOST_CHANNELS
        || sound.getFrameLength() < 0) {
      throw new UnsupportedAudioFileException();
    }
    return AudioSystem.getAudioInputStream(
        new AudioFormat(rate, Short.SIZE, channels, true, false), sound);
  }
}
