package tenprint.machine.meg4.sound;

/** The Amiga's measure of pitch: how many cycles of its clock each sample lasts. */
public final class Periods {
  static final double CLOCK = 1773447.3;
  static final int PITCHES = 96;

  private static final int OCTAVE = 12;
  private static final int FINETUNES_PER_OCTAVE = 96;
  private static final int[] OCTAVE_3 = {
    856, 808, 762, 720, 678, 640, 604, 570, 538, 508, 480, 453
  };
  private static final int[] OCTAVES_5_TO_7 = {
    214, 202, 190, 180, 170, 160, 151, 143, 135, 127, 120, 113,
    107, 101, 95, 90, 85, 80, 75, 71, 67, 63, 60, 56,
    53, 50, 47, 45, 42, 40, 37, 35, 33, 31, 30, 28
  };

  private Periods() {}

  /** The pitch whose period is nearest. */
  public static int pitchOf(int period) {
    int best = 1;
    for (int pitch = 2; pitch <= PITCHES; pitch++) {
      if (Math.abs(of(pitch) - period) < Math.abs(of(best) - period)) {
        best = pitch;
      }
    }
    return best;
  }

  public static int pitchOfC(int octave) {
    return 1 + OCTAVE * octave;
  }

  /** How many of a waveform's samples are played in a second. */
  public static double rate(int pitch) {
    return CLOCK / of(pitch);
  }

  static boolean isPitch(int pitch) {
    return pitch >= 1 && pitch <= PITCHES;
  }

  static int of(int pitch) {
    int index = pitch - 1;
    return index < 5 * OCTAVE
        ? OCTAVE_3[index % OCTAVE] * 8 >> index / OCTAVE
        : OCTAVES_5_TO_7[index - 5 * OCTAVE];
  }

  /** The finetune is a signed nibble, in eighths of a semitone. */
  static int tuned(int pitch, int finetune) {
    int eighths = (byte) (finetune << 4) >> 4;
    return (int)
        Math.round(of(pitch) * StrictMath.pow(2, -eighths / (double) FINETUNES_PER_OCTAVE));
  }

  static int raised(int period, int semitones) {
    return (int) Math.round(period * StrictMath.pow(2, -semitones / (double) OCTAVE));
  }

  static int limit(int period) {
    return Math.max(of(PITCHES), Math.min(of(1), period));
  }
}
