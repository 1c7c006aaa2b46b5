package tenprint.interpreter;

import tenprint.machine.Sound;

/** What a recording sounds like: its strongest frequency, and how long it swings. */
public record Tone(double hertz, double seconds) {
  private static final int LOWEST_HERTZ = 20;

  public static Tone of(Sound sound) {
    short[] samples = sound.samples();
    int widest = 0;
    for (int i = 1; i < samples.length; i++) {
      widest = Math.max(widest, swing(samples, i));
    }
    int first = 1;
    int last = samples.length - 1;
    while (first < last && swing(samples, first) <= widest / 50) {
      first++;
    }
    while (last > first && swing(samples, last) <= widest / 50) {
      last--;
    }
    return new Tone(strongest(sound), (last - first + 2.0) / sound.sampleRate());
  }

  private static int swing(short[] samples, int i) {
    return Math.abs(samples[i] - samples[i - 1]);
  }

  private static double strongest(Sound sound) {
    int size = 2 * Integer.highestOneBit(Math.max(sound.samples().length, 2 * sound.sampleRate()));
    double[] real = new double[size];
    double[] imaginary = new double[size];
    int shift = Integer.numberOfLeadingZeros(size) + 1;
    for (int i = 0; i < sound.samples().length; i++) {
      real[Integer.reverse(i) >>> shift] = sound.samples()[i];
    }
    transform(real, imaginary);
    int best = (int) ((long) LOWEST_HERTZ * size / sound.sampleRate());
    for (int bin = best; bin < size / 2; bin++) {
      if (Math.hypot(real[bin], imaginary[bin]) > Math.hypot(real[best], imaginary[best])) {
        best = bin;
      }
    }
    return (double) best * sound.sampleRate() / size;
  }

  /** A fast Fourier transform in place, of input in bit-reversed order. */
  private static void transform(double[] real, double[] imaginary) {
    for (int half = 1; half < real.length; half *= 2) {
      for (int k = 0; k < half; k++) {
        double cos = Math.cos(Math.PI * k / half);
        double sin = -Math.sin(Math.PI * k / half);
        for (int i = k; i < real.length; i += 2 * half) {
          double x = real[i + half] * cos - imaginary[i + half] * sin;
          double y = real[i + half] * sin + imaginary[i + half] * cos;
          real[i + half] = real[i] - x;
          imaginary[i + half] = imaginary[i] - y;
          real[i] += x;
          imaginary[i] += y;
        }
      }
    }
  }
}
