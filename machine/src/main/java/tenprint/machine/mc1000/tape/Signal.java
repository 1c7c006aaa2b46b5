package tenprint.machine.mc1000.tape;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** The loudest channel of a recording, and the moments at which it changes sign. */
record Signal(short[] samples, double rate) {
  /**
   * In seconds: averaging over the first removes hiss, and over the second finds offset and hum.
   */
  private static final double HISS_WINDOW = 0.000_2;

  private static final double HUM_WINDOW = 0.003;
  private static final double LOUDNESS_WINDOW = 0.01;

  /** How far past zero, as a share of the loudness, the signal must swing to have crossed it. */
  private static final double HYSTERESIS = 0.3;

  private static final int LOWEST_RATE = 4_000;
  private static final int HIGHEST_RATE = 1_000_000;
  private static final int MOST_CHANNELS = 64;

  /** The mean of the samples round a point that moves on by one each time. */
  private final class MovingMean {
    private final int reach;
    private long sum;
    private int centre;

    MovingMean(double seconds) {
      reach = (int) (seconds * rate / 2);
      for (int i = 0; i < reach; i++) {
        sum += at(i);
      }
    }

    double next() {
      sum += at(centre + reach) - at(centre - reach - 1);
      centre++;
      return sum / (2.0 * reach + 1);
    }

    private int at(int index) {
      return index >= 0 && index < samples.length ? samples[index] : 0;
    }
  }

  static Signal of(byte[] wav) {
    try {
      int channel = loudestChannel(wav);
      try (AudioInputStream sound = open(wav)) {
        AudioFormat format = sound.getFormat();
        short[] samples = new short[(int) Math.min(sound.getFrameLength(), wav.length)];
        int[] count = {0};
        forEachFrame(sound, frame -> samples[count[0]++] = frame[channel]);
        return new Signal(samples, format.getSampleRate());
      }
    } catch (UnsupportedAudioFileException | IOException | IllegalArgumentException e) {
      throw Tape.damaged("This is not a WAV file of uncompressed sound.");
    }
  }

  /** The times of the crossings, in seconds. They go up and down by turns. */
  double[] edges() {
    DoubleStream.Builder edges = DoubleStream.builder();
    MovingMean smooth = new MovingMean(HISS_WINDOW);
    MovingMean hum = new MovingMean(HUM_WINDOW);
    double loudness = 0;
    double previous = 0;
    double crossing = 0;
    int side = 1;
    for (int i = 0; i < samples.length; i++) {
      double level = smooth.next() - hum.next();
      loudness += (Math.abs(level) - loudness) / (LOUDNESS_WINDOW * rate);
      if (level < 0 != previous < 0) {
        crossing = i - level / (level - previous);
      }
      if (side * level < -HYSTERESIS * loudness) {
        side = -side;
        edges.add(crossing / rate);
      }
      previous = level;
    }
    return edges.build().toArray();
  }

  private static int loudestChannel(byte[] wav) throws UnsupportedAudioFileException, IOException {
    try (AudioInputStream sound = open(wav)) {
      long[] loudness = new long[sound.getFormat().getChannels()];
      forEachFrame(
          sound,
          frame -> {
            for (int channel = 0; channel < frame.length; channel++) {
              loudness[channel] += Math.abs(frame[channel]);
            }
          });
      return IntStream.range(0, loudness.length)
          .reduce(0, (a, b) -> loudness[b] > loudness[a] ? b : a);
    }
  }

  private static void forEachFrame(AudioInputStream sound, Consumer<short[]> action)
      throws IOException {
    short[] frame = new short[sound.getFormat().getChannels()];
    byte[] block = new byte[4096 * Short.BYTES * frame.length];
    for (int size = sound.read(block); size > 0; size = sound.read(block)) {
      var values = ByteBuffer.wrap(block, 0, size).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
      while (values.remaining() >= frame.length) {
        values.get(frame);
        action.accept(frame);
      }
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
