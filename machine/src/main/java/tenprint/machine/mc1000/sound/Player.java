package tenprint.machine.mc1000.sound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleConsumer;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.Peripherals;
import tenprint.machine.SoundSource;
import tenprint.machine.Speaker;
import tenprint.machine.mc1000.board.Ay38910;
import tenprint.machine.mc1000.board.Z80;

/**
 * TEMPO, SOUND and the beep. The timer's ticks are taken while the speaker catches up, so they need
 * no alarm, fall on the right sample, and cost nothing in silence.
 */
public final class Player {
  private static final int BEEP_CHANNEL = 2;
  private static final int BEEP_PERIOD = 32;
  private static final int BEEP_VOLUME = 13;
  private static final long BEEP_TIME = 40 * Clock.MILLISECOND;
  private static final long TICK_RATE = Z80.TICKS_PER_SECOND;

  private final Ay38910 chip;
  private final Speaker speaker;
  private final Clock clock;
  private final Voice[] voices = new Voice[Ay38910.CHANNELS];
  private boolean beeping;

  private final class Output implements SoundSource {
    private long sample = clock.now() * Ay38910.SAMPLE_RATE / Clock.SECOND;
    private long lastTick;

    @Override
    public int sampleRate() {
      return Ay38910.SAMPLE_RATE;
    }

    @Override
    public boolean isSilent() {
      return !voices[0].isAudible()
          && !voices[1].isAudible()
          && !voices[2].isAudible()
          && chip.isSilent();
    }

    @Override
    public void render(short[] samples, int offset, int count) {
      for (int i = offset; i < offset + count; i++) {
        takeTick(sample++ * TICK_RATE / Ay38910.SAMPLE_RATE);
        chip.render(samples, i, 1);
      }
    }

    @Override
    public void skip(long count) {
      sample += count;
      chip.skip(count);
    }

    @Override
    public void reportPitches(DoubleConsumer listener) {
      chip.reportPitches(listener);
    }

    private void takeTick(long tick) {
      if (tick != lastTick && !beeping) {
        lastTick = tick;
        for (Voice voice : voices) {
          voice.tick(tick);
        }
      }
    }
  }

  public Player(Ay38910 chip, Peripherals io) {
    this.chip = chip;
    speaker = io.speaker();
    clock = io.clock();
    reset();
    speaker.connect(new Output());
  }

  /** TEMPO, with a decay of 0 to 255, a beat of 0 to 3 and a channel of 1 to 3. */
  public void tempo(int decay, int beat, int channel) {
    speaker.catchUp();
    voices[channel - 1].setTempo(decay, beat);
    updateLoad();
  }

  /**
   * SOUND: waits for the channel's last note to end, and starts this one. It may be repeated after
   * a {@link Break}.
   */
  public void sound(int note, int duration, int channel) {
    Voice voice = voices[channel - 1];
    if (!voice.hasTempo()) {
      throw new Fault(
          "SOUND without TEMPO",
          "Channel %s has no tempo yet. Give it one first, such as TEMPO 100,2,%<s"
              .formatted(channel));
    }
    if (voice.isOn()) {
      long tick = voice.nextGap(tickAt(clock.now()));
      clock.waitUntil(timeOf(tick));
      speaker.catchUp();
      voice.play(note, duration, tick);
      updateLoad();
    }
  }

  /** Ends a run: lets each note sound in full, and then stops all sound. The tempos are kept. */
  public void finish() {
    clock.setInterruptLoad(0);
    Voice[] byEnd = voices.clone();
    Arrays.sort(byEnd, Comparator.comparingLong(Voice::end));
    for (Voice voice : byEnd) {
      if (voice.isSounding()) {
        clock.spend(Math.max(0, timeOf(voice.end()) - clock.now()));
      }
      speaker.catchUp();
      voice.stop();
    }
    chip.write(Ay38910.MIXER, Ay38910.ALL_OFF);
  }

  /** Beeps, in place of whatever was sounding. */
  public void beep() {
    speaker.catchUp();
    int mixer = chip.read(Ay38910.MIXER);
    int volume = chip.read(Ay38910.VOLUME + BEEP_CHANNEL);
    int period = chip.tonePeriod(BEEP_CHANNEL);
    setBeepChannel(Ay38910.ALL_OFF & ~Ay38910.toneBit(BEEP_CHANNEL), BEEP_VOLUME, BEEP_PERIOD);
    beeping = true;
    clock.setInterruptLoad(0);
    clock.spend(BEEP_TIME);
    updateLoad();
    speaker.catchUp();
    beeping = false;
    setBeepChannel(mixer, volume, period);
  }

  /** Stops all sound at once, and forgets the tempos. */
  public void reset() {
    speaker.catchUp();
    for (int channel = 0; channel < voices.length; channel++) {
      voices[channel] = new Voice(chip, channel);
    }
    chip.write(Ay38910.MIXER, Ay38910.ALL_OFF);
    updateLoad();
  }

  /** The MC1000 plays from its timer's interrupt, so each channel in use slows the program. */
  private void updateLoad() {
    double load = 0;
    for (Voice voice : voices) {
      load += voice.interruptLoad();
    }
    clock.setInterruptLoad(load);
  }

  private void setBeepChannel(int mixer, int volume, int period) {
    chip.write(Ay38910.MIXER, mixer);
    chip.write(Ay38910.VOLUME + BEEP_CHANNEL, volume);
    chip.setTonePeriod(BEEP_CHANNEL, period);
  }

  /**
   * Whole seconds are converted separately, as a few hours at full speed would overflow the
   * product.
   */
  private static long tickAt(long time) {
    return time / Clock.SECOND * TICK_RATE + time % Clock.SECOND * TICK_RATE / Clock.SECOND;
  }

  private static long timeOf(long tick) {
    long rest = (tick % TICK_RATE * Clock.SECOND + TICK_RATE - 1) / TICK_RATE;
    return tick / TICK_RATE * Clock.SECOND + rest;
  }
}
