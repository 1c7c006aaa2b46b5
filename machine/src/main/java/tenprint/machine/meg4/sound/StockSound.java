package tenprint.machine.meg4.sound;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import tenprint.machine.meg4.memory.Banks;

/**
 * Sounds that need no setting up, which the original lacks. They lie outside the console's memory,
 * so its waveforms and effects still start empty.
 */
public enum StockSound {
  // A tone is one cycle of a wave. Its function takes the phase, from 0 to 1.
  SQUARE(StockSound::square),
  TRIANGLE(phase -> 4 * Math.abs(phase - 0.5) - 1),
  SAW(phase -> 2 * phase - 1),
  SINE(StockSound::sine),

  // An effect lasts some seconds, and fades out. Its function takes the time.
  BEEP(0.15, t -> square(880 * t)),
  COIN(0.35, t -> square((t < 0.07 ? 1047 : 1568) * t)),
  JUMP(0.25, t -> square(sweep(220, 1800, t))),
  LASER(0.25, t -> square(sweep(1800, -6000, t))),
  HIT(0.12, t -> (noise(3000 * t) + square(sweep(200, -900, t))) / 2),
  BANG(0.8, t -> noise(sweep(2400, -2600, t))),
  WIN(0.8, t -> square(step(t, 523, 659, 784, 1047) * t)),
  LOSE(0.9, t -> square(step(t, 392, 330, 262, 196) * t));

  /** With this cycle and finetune, NOTE_A_4 is 440 Hz. */
  private static final int CYCLE = 16;

  private static final int FINETUNE = 1;
  private static final int TONE_PITCH = Periods.pitchOfC(4) + 9;
  private static final int EFFECT_PITCH = Periods.pitchOfC(6);
  private static final int LOUDNESS = 64;
  private static final double STEP_SECONDS = 0.11;

  private final double seconds;
  private final DoubleUnaryOperator wave;

  StockSound(DoubleUnaryOperator wave) {
    this(0, wave);
  }

  StockSound(double seconds, DoubleUnaryOperator wave) {
    this.seconds = seconds;
    this.wave = wave;
  }

  public static Optional<StockSound> named(String name) {
    return Stream.of(values()).filter(sound -> sound.name().equalsIgnoreCase(name)).findAny();
  }

  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The pitch at which it plays if none is given. */
  public int pitch() {
    return isTone() ? TONE_PITCH : EFFECT_PITCH;
  }

  /** The number of its waveform among some banks, where it is computed when first wanted. */
  int waveIn(Banks banks) {
    int number = ordinal() + 1;
    Waveform waveform = new Waveform(banks.wave(number));
    if (waveform.length() == 0) {
      waveform.set(samples(), isTone(), isTone() ? FINETUNE : 0);
    }
    return number;
  }

  private boolean isTone() {
    return seconds == 0;
  }

  /** A looped effect fades with each pass, so a tone has two cycles to last long enough. */
  private byte[] samples() {
    double rate = Periods.rate(EFFECT_PITCH);
    byte[] samples = new byte[isTone() ? 2 * CYCLE : (int) (seconds * rate)];
    for (int i = 0; i < samples.length; i++) {
      double level =
          isTone()
              ? wave.applyAsDouble((i % CYCLE + 0.5) / CYCLE)
              : wave.applyAsDouble(i / rate) * (samples.length - i) / samples.length;
      samples[i] = (byte) Math.round(LOUDNESS * level);
    }
    return samples;
  }

  private static double square(double cycles) {
    return cycles % 1 < 0.5 ? 1 : -1;
  }

  private static double sine(double cycles) {
    return StrictMath.sin(2 * Math.PI * cycles);
  }

  /** A level from -1 to 1 that jumps at each whole number, and is the same in every run. */
  private static double noise(double steps) {
    int hash = (int) steps * 0x9E3779B9;
    return (double) ((hash ^ hash >>> 15) * 0x85EBCA6B) / Integer.MAX_VALUE;
  }

  /** How many cycles have passed of a tone whose frequency changes steadily. */
  private static double sweep(double hertz, double hertzPerSecond, double time) {
    return (hertz + hertzPerSecond * time / 2) * time;
  }

  /** The frequency at some time in a short tune, whose last note is held. */
  private static double step(double time, double... hertz) {
    return hertz[Math.min((int) (time / STEP_SECONDS), hertz.length - 1)];
  }
}
