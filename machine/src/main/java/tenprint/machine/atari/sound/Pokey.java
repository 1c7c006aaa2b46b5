package tenprint.machine.atari.sound;

import static tenprint.machine.atari.memory.Locations.AUDCTL;
import static tenprint.machine.atari.memory.Locations.AUDF1;

import java.util.function.DoubleConsumer;
import tenprint.machine.SoundSource;
import tenprint.machine.Speaker;
import tenprint.machine.atari.memory.Frames;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.synth.StepSynthesizer;

/** The sound chip. It runs from one divider's tick to the next, and only while it is heard. */
public final class Pokey implements SoundSource {
  public static final int VOICES = 4;

  static final int SAMPLE_RATE = 22_050;

  private static final int GAIN = 400;

  /** On the scale of a voice's level. */
  private static final int CONSOLE_SPEAKER_LEVEL = 16;

  private static final int CYCLES_AT_64_KHZ = 28;
  private static final int CYCLES_AT_15_KHZ = 114;

  /** A wave that has made no sound for a second and so many ticks more never will. */
  private static final int TICKS_TO_BE_SURE = 64;

  private static final int SLOW_CLOCK = 0x01;
  private static final int SHORT_NOISE = 0x80;

  /** AUDCTL's bits for each voice: runs at the full rate; is joined to its pair; is filtered. */
  private static final int[] FULL_RATE = {0x40, 0, 0x20, 0};

  private static final int[] JOINED = {0x10, 0x10, 0x08, 0x08};
  private static final int[] FILTERED = {0x04, 0x02, 0, 0};

  private final Memory memory;
  private final Speaker speaker;
  private final Voice[] voices = {new Voice(), new Voice(), new Voice(), new Voice()};
  private final StepSynthesizer synthesizer = StepSynthesizer.acCoupled();
  private long sample;
  private int level;
  private boolean consoleSpeaker;

  /** How many samples in a row have been zero, since the last write. */
  private long quiet;

  public Pokey(Memory memory, Speaker speaker) {
    this.memory = memory;
    this.speaker = speaker;
    memory.onWrite(AUDF1, AUDCTL + 1 - AUDF1, this::write);
    speaker.connect(this);
  }

  /** Sets a voice from 0 to 3 playing until it is changed, and puts the clocks back to normal. */
  public void play(int voice, int pitch, int distortion, int volume) {
    memory.poke(AUDCTL, 0);
    memory.poke(AUDF1 + 2 * voice, pitch);
    memory.poke(AUDF1 + 2 * voice + 1, 16 * distortion + volume);
  }

  public void silence() {
    for (int voice = 0; voice < VOICES; voice++) {
      play(voice, 0, 0, 0);
    }
  }

  @Override
  public int sampleRate() {
    return SAMPLE_RATE;
  }

  @Override
  public boolean isSilent() {
    for (Voice voice : voices) {
      if (voice.oscillates()) {
        return isStuck();
      }
    }
    return synthesizer.isAtRest();
  }

  @Override
  public void render(short[] samples, int offset, int count) {
    for (int i = 0; i < count; i++) {
      long start = cycle();
      sample++;
      run(start, cycle());
      samples[offset + i] = StepSynthesizer.clip(synthesizer.next());
      quiet = samples[offset + i] == 0 ? quiet + 1 : 0;
    }
  }

  @Override
  public void skip(long count) {
    sample += count;
    synthesizer.reset();
    schedule();
  }

  @Override
  public void reportPitches(DoubleConsumer listener) {
    for (Voice voice : voices) {
      voice.reportPitch(listener);
    }
  }

  /** The XL has no loudspeaker of its own, and adds that signal to the voices. */
  void mixConsoleSpeaker(boolean pushed) {
    if (pushed != consoleSpeaker) {
      speaker.catchUp();
      consoleSpeaker = pushed;
      quiet = 0;
      mix(0);
    }
  }

  private void write(int address, int value) {
    if (value == memory.get(address)) {
      return;
    }
    speaker.catchUp();
    memory.set(address, value);
    quiet = 0;
    for (int n = 0; n < VOICES; n++) {
      voices[n].configure(
          memory.get(AUDF1 + 2 * n + 1), period(n), has(SHORT_NOISE), has(FILTERED[n]));
    }
    schedule();
    mix(0);
  }

  /**
   * A voice is mute if its pitch keeps step with its shift register, or with its filter. Hours of
   * that must be skipped, as any other silence is.
   */
  private boolean isStuck() {
    long slowest = 0;
    for (Voice voice : voices) {
      slowest = Math.max(slowest, voice.runningPeriod());
    }
    return quiet > SAMPLE_RATE + TICKS_TO_BE_SURE * slowest * SAMPLE_RATE / Frames.CYCLE_RATE;
  }

  /** Voices 2 and 3 clock the filters of 0 and 1. */
  private void schedule() {
    for (int n = 0; n < VOICES; n++) {
      voices[n].schedule(cycle(), has(FILTERED[n ^ 2]));
    }
  }

  private void run(long start, long end) {
    for (int n = earliest(); voices[n].nextTick() < end; n = earliest()) {
      double fraction = (double) (voices[n].nextTick() - start) / (end - start);
      voices[n].tick();
      voices[n ^ 2].clockFilter();
      mix(fraction);
    }
  }

  private int earliest() {
    int earliest = 0;
    for (int n = 1; n < VOICES; n++) {
      earliest = voices[n].nextTick() < voices[earliest].nextTick() ? n : earliest;
    }
    return earliest;
  }

  private void mix(double fraction) {
    int sum = consoleSpeaker ? CONSOLE_SPEAKER_LEVEL : 0;
    for (Voice voice : voices) {
      sum += voice.level();
    }
    if (sum != level) {
      synthesizer.step((sum - level) * GAIN, fraction);
      level = sum;
    }
  }

  /** Cycles between ticks. At the full rate, reloading takes 4 of them, or 7 for a pair. */
  private int period(int voice) {
    int unit = has(SLOW_CLOCK) ? CYCLES_AT_15_KHZ : CYCLES_AT_64_KHZ;
    if (!has(JOINED[voice])) {
      return has(FULL_RATE[voice]) ? pitch(voice) + 4 : (pitch(voice) + 1) * unit;
    }
    int low = voice & ~1;
    if (voice == low) {
      return has(FULL_RATE[low]) ? 256 : 256 * unit;
    }
    int pitch = pitch(voice) << 8 | pitch(low);
    return has(FULL_RATE[low]) ? pitch + 7 : (pitch + 1) * unit;
  }

  private int pitch(int voice) {
    return memory.get(AUDF1 + 2 * voice);
  }

  private boolean has(int audctlBits) {
    return (memory.get(AUDCTL) & audctlBits) != 0;
  }

  private long cycle() {
    return sample / SAMPLE_RATE * Frames.CYCLE_RATE
        + sample % SAMPLE_RATE * Frames.CYCLE_RATE / SAMPLE_RATE;
  }
}
