package tenprint.machine.atari.sound;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Makes samples from steps in level. Each step is spread over a windowed sinc, so that a square
 * wave does not alias, and a steady level leaks away, as it does through the Atari's capacitor.
 */
final class StepSynthesizer {
  private static final int TAPS = 16;
  private static final int PHASES = 64;

  /** The highest frequency that passes, as a share of the sample rate. */
  private static final double CUTOFF = 0.42;

  /** The share of the level that is left after a sample. */
  private static final double RETENTION = 1 - 1.0 / 128;

  private static final double INAUDIBLE = 16;

  private final double[] pending = new double[TAPS];
  private int head;
  private int unsettled;
  private double level;

  /** The shape of a step at each phase of a sample; made when the first sound is. */
  private static final class Kernels {
    static final double[][] BY_PHASE =
        IntStream.range(0, PHASES).mapToObj(Kernels::at).toArray(double[][]::new);

    private static double[] at(int phase) {
      double[] taps = new double[TAPS];
      Arrays.setAll(taps, tap -> windowedSinc(tap + 1 - TAPS / 2 - (phase + 0.5) / PHASES));
      double sum = Arrays.stream(taps).sum();
      return Arrays.stream(taps).map(tap -> tap / sum).toArray();
    }

    private static double windowedSinc(double x) {
      double window = StrictMath.cos(Math.PI * x / TAPS);
      return StrictMath.sin(2 * Math.PI * CUTOFF * x) / x * window * window;
    }
  }

  /** Adds a step, at a fraction from 0 up to 1 of the way through the next sample. */
  void step(int height, double fraction) {
    double[] kernel = Kernels.BY_PHASE[(int) (fraction * PHASES)];
    for (int tap = 0; tap < TAPS; tap++) {
      pending[(head + tap) & (TAPS - 1)] += height * kernel[tap];
    }
    unsettled = TAPS;
  }

  short next() {
    level = level * RETENTION + pending[head];
    pending[head] = 0;
    head = (head + 1) % TAPS;
    if (unsettled > 0) {
      unsettled--;
    } else if (Math.abs(level) < INAUDIBLE) {
      level = 0;
    }
    return (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, level));
  }

  boolean isAtRest() {
    return unsettled == 0 && level == 0;
  }

  void rest() {
    Arrays.fill(pending, 0);
    unsettled = 0;
    level = 0;
  }
}
