package tenprint.machine.synth;

import java.util.function.IntUnaryOperator;

/** Finds the length of a sampled wave's cycle, by the YIN method. */
public final class Cycles {
  private static final int LONGEST = 1024;
  private static final int WINDOW = 512;

  /** A wave repeats where it differs from itself by less than this share of its mean difference. */
  private static final double THRESHOLD = 0.15;

  private Cycles() {}

  /** In samples, or 0 for a wave that does not repeat. */
  public static double length(IntUnaryOperator wave) {
    double before = 0;
    double here = difference(wave, 1);
    double sum = here;
    for (int lag = 1; lag <= LONGEST; lag++) {
      double after = difference(wave, lag + 1);
      if (here * lag < THRESHOLD * sum && here < after) {
        // The lowest point of a parabola through the three.
        return here == 0 ? lag : lag + (before - after) / (2 * (before - 2 * here + after));
      }
      sum += after;
      before = here;
      here = after;
    }
    return 0;
  }

  private static double difference(IntUnaryOperator wave, int lag) {
    double sum = 0;
    for (int i = 0; i < WINDOW; i++) {
      int step = wave.applyAsInt(i) - wave.applyAsInt(i + lag);
      sum += step * step;
    }
    return sum;
  }
}
