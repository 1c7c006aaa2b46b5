package tenprint.machine.mc1000.board;

import java.util.function.DoubleConsumer;
import tenprint.machine.SoundSource;
import tenprint.machine.synth.SquareWave;
import tenprint.machine.synth.StepSynthesizer;

/** The sound chip: three square waves, noise and an envelope, centred so that they rest at zero. */
public final class Ay38910 implements SoundSource {
  public static final int SAMPLE_RATE = 22_050;
  public static final int CHANNELS = 3;

  public static final int NOISE_PERIOD = 6;

  /** A clear bit lets a channel's tone (bits 0 to 2) or noise (bits 3 to 5) through. */
  public static final int MIXER = 7;

  /** The first of three. */
  public static final int VOLUME = 8;

  private static final int ENVELOPE_PERIOD = 11;
  private static final int ENVELOPE_SHAPE = 13;

  /** The volume value that puts a channel under the control of the envelope. */
  private static final int ENVELOPED = 16;

  /** The mixer value that mutes every channel, and sets the ports' directions for the keyboard. */
  public static final int ALL_OFF = 0x7F;

  static final int PORT_A = 14;
  static final int PORT_B = 15;

  /** The generators count sixteenths of the chip's 1,789,772 Hz. */
  private static final double COUNTS_PER_SAMPLE = 1_789_772.5 / 16 / SAMPLE_RATE;

  private static final int[] REGISTER_BITS = {8, 4, 8, 4, 8, 4, 5, 8, 5, 5, 5, 8, 8, 4, 8, 8};

  /** About 3 dB a step, with room for three channels and their overshoot. */
  private static final int[] AMPLITUDES = {
    0, 55, 77, 109, 155, 219, 309, 438, 619, 875, 1237, 1750, 2475, 3500, 4950, 7000
  };

  private final int[] registers = new int[REGISTER_BITS.length];
  private final SquareWave[] tones = {new SquareWave(), new SquareWave(), new SquareWave()};
  private final Noise noise = new Noise();
  private final Envelope envelope = new Envelope();

  public Ay38910() {
    registers[MIXER] = ALL_OFF;
    registers[PORT_A] = 0xFF;
  }

  /** The mixer's bit for a channel's tone. */
  public static int toneBit(int channel) {
    return 1 << channel;
  }

  /** The mixer's bit for a channel's noise. */
  public static int noiseBit(int channel) {
    return 1 << (CHANNELS + channel);
  }

  /** Whether a tone of that period is below half the sample rate. A higher one is left out. */
  public static boolean isAudible(int period) {
    return period > 2 * COUNTS_PER_SAMPLE;
  }

  public int read(int register) {
    return registers[register];
  }

  public void write(int register, int value) {
    registers[register] = value & ((1 << REGISTER_BITS[register]) - 1);
    if (register < 2 * CHANNELS) {
      tones[register / 2].setPeriod(tonePeriod(register / 2) / COUNTS_PER_SAMPLE);
    } else if (register == ENVELOPE_SHAPE) {
      envelope.restart(registers[register]);
    }
  }

  public int tonePeriod(int channel) {
    return pair(2 * channel);
  }

  public void setTonePeriod(int channel, int period) {
    write(2 * channel, period);
    write(2 * channel + 1, period >> 8);
  }

  /** Puts a channel under the control of the envelope, and restarts the envelope. */
  public void startEnvelope(int channel, int shape, int period) {
    write(VOLUME + channel, ENVELOPED);
    write(ENVELOPE_PERIOD, period);
    write(ENVELOPE_PERIOD + 1, period >> 8);
    write(ENVELOPE_SHAPE, shape);
  }

  @Override
  public int sampleRate() {
    return SAMPLE_RATE;
  }

  @Override
  public boolean isSilent() {
    for (int channel = 0; channel < CHANNELS; channel++) {
      boolean mute = isEnveloped(channel) ? envelope.hasDied() : volume(channel) == 0;
      if (!mute && (hasTone(channel) || hasNoise(channel))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void render(short[] samples, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      double hiss = noise.next(COUNTS_PER_SAMPLE / Math.max(1, registers[NOISE_PERIOD]));
      double sum = 0;
      for (int channel = 0; channel < CHANNELS; channel++) {
        sum += AMPLITUDES[volume(channel)] * wave(channel, hiss);
      }
      samples[i] = StepSynthesizer.clip(sum);
      skip(1);
    }
  }

  /** Only the envelope advances, since the phase of a skipped tone cannot be heard. */
  @Override
  public void skip(long count) {
    envelope.advance(count * COUNTS_PER_SAMPLE / Math.max(1, pair(ENVELOPE_PERIOD)));
  }

  @Override
  public void reportPitches(DoubleConsumer listener) {
    for (int channel = 0; channel < CHANNELS; channel++) {
      if (hasTone(channel) && volume(channel) > 0) {
        listener.accept(COUNTS_PER_SAMPLE * SAMPLE_RATE / tonePeriod(channel));
      }
    }
  }

  private double wave(int channel, double hiss) {
    if (!hasTone(channel)) {
      return hasNoise(channel) ? hiss : 0;
    }
    double tone = tones[channel].next();
    // The chip ANDs the two; this is that product less its mean.
    return hasNoise(channel) ? (tone * hiss + tone + hiss) / 2 : tone;
  }

  private boolean hasTone(int channel) {
    return (registers[MIXER] & toneBit(channel)) == 0 && isAudible(tonePeriod(channel));
  }

  private boolean hasNoise(int channel) {
    return (registers[MIXER] & noiseBit(channel)) == 0;
  }

  private boolean isEnveloped(int channel) {
    return registers[VOLUME + channel] >= ENVELOPED;
  }

  private int volume(int channel) {
    return isEnveloped(channel) ? envelope.level() : registers[VOLUME + channel];
  }

  private int pair(int register) {
    return registers[register] | registers[register + 1] << 8;
  }
}
