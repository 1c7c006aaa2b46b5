package tenprint.machine;

/**
 * A mono recording.
 *
 * @param cut whether more was played than a recording may hold
 */
public record Sound(int sampleRate, short[] samples, boolean cut) {
  public double seconds() {
    return (double) samples.length / sampleRate;
  }
}
