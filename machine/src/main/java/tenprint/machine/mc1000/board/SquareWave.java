package tenprint.machine.mc1000.board;

/** A square wave whose edges are rounded off, so that its high harmonics do not alias. */
final class SquareWave {
  /** How many samples an edge is felt for, on each side. */
  private static final int REACH = 6;

  private static final int STEPS_PER_SAMPLE = 64;

  /** In cycles a sample. */
  private static final double CUTOFF = 0.42;

  /** How far a band-limited step falls short of a sharp one, at each distance after it. */
  private static final double[] SHORTFALL = shortfall();

  private double halfPeriod;

  /** In half periods: high from 0 to 1, and low from 1 to 2. */
  private double phase;

  void setPeriod(double samples) {
    halfPeriod = samples / 2;
  }

  /** The period must be over two samples. */
  double next() {
    double level = phase < 1 ? 1 : -1;
    double reach = REACH / halfPeriod;
    for (int edge = (int) Math.ceil(phase - reach); edge <= phase + reach; edge++) {
      double distance = (phase - edge) * halfPeriod;
      double gap = SHORTFALL[(int) (Math.abs(distance) * STEPS_PER_SAMPLE + 0.5)];
      boolean rising = (edge & 1) == 0;
      level += rising == distance >= 0 ? -2 * gap : 2 * gap;
    }
    phase += 1 / halfPeriod;
    phase -= phase >= 2 ? 2 : 0;
    return level;
  }

  /** Integrates the tail of a sinc under a Hann window. */
  private static double[] shortfall() {
    double[] tail = new double[REACH * STEPS_PER_SAMPLE + 1];
    for (int i = tail.length - 2; i >= 0; i--) {
      double angle = Math.PI * (i + 0.5) / STEPS_PER_SAMPLE;
      double window = 1 + StrictMath.cos(angle / REACH);
      tail[i] = tail[i + 1] + window * StrictMath.sin(2 * CUTOFF * angle) / angle;
    }
    double whole = 2 * tail[0];
    for (int i = 0; i < tail.length; i++) {
      tail[i] /= whole;
    }
    return tail;
  }
}
