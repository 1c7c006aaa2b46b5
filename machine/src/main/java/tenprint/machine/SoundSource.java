package tenprint.machine;

/** A sound chip, as the {@link Speaker} sees it: a stream of mono samples that rests at zero. */
public interface SoundSource {
  int sampleRate();

  /** Whether every sample will be zero until the program next changes something. */
  boolean isSilent();

  /** Makes the next samples. */
  void render(short[] samples, int offset, int count);

  /** Moves on by samples that nobody will hear. Must be quick for hours of them. */
  void skip(long count);
}
