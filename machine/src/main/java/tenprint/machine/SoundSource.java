package tenprint.machine;

import java.util.function.DoubleConsumer;

/** A sound chip, as the {@link Speaker} sees it: a stream of mono samples that rests at zero. */
public interface SoundSource {
  int sampleRate();

  /** Whether every sample will be zero until the program next changes something. */
  boolean isSilent();

  /** Makes the next samples. */
  void render(short[] samples, int offset, int count);

  /** Advances without rendering. It must be quick even for hours of samples. */
  void skip(long count);

  /** Tells the pitch, in hertz, of each tone in the sample last rendered. Noise has none. */
  default void reportPitches(DoubleConsumer listener) {}
}
