package tenprint.machine.mc1000.sound;

import tenprint.machine.mc1000.board.Ay38910;

/** One channel of SOUND. What it plays is a function of the tick, so any number can be skipped. */
final class Voice {
  private static final int OFF = 255;
  private static final int FIRST_NOTE = 16;
  private static final int SHORT_REST = 238;
  private static final int PLUCK_VOLUME = 13;

  /** The envelope's shape. Only the MC1000's first channel uses it; the others fade by ticks. */
  private static final int DECAY_ONCE = 0;

  /** What a channel in use adds to the time of all other work, in the timer's interrupt. */
  private static final double LOAD = 0.04;

  /** The MC1000 takes this many ticks to strike a rest, as it halves the period 255 times. */
  private static final double REST_TICKS = 2.6;

  private final Ay38910 chip;
  private final int channel;
  private boolean hasTempo;
  private int decay;

  /** The ticks in a unit of duration, or 0 while the channel is off. */
  private int unit;

  private int period;
  private long start;
  private long end;

  /** The ticks between repeats of a note that no other follows, or 0 if there is no note. */
  private int repeat;

  private int noteUnit;
  private double interruptLoad;

  Voice(Ay38910 chip, int channel) {
    this.chip = chip;
    this.channel = channel;
  }

  void setTempo(int decay, int beat) {
    this.decay = decay;
    unit = beat == 0 ? 0 : beat + 1;
    hasTempo = true;
    if (!isOn()) {
      stop();
    }
  }

  boolean hasTempo() {
    return hasTempo;
  }

  boolean isOn() {
    return unit > 0;
  }

  boolean isSounding() {
    return period > 0;
  }

  boolean isAudible() {
    return Ay38910.isAudible(period);
  }

  double interruptLoad() {
    return interruptLoad;
  }

  /** The tick at which the note has been heard in full. */
  long end() {
    return end;
  }

  /** The first tick, from the given one on, at which another note may start. */
  long nextGap(long tick) {
    if (repeat == 0) {
      return tick;
    }
    return tick <= end ? end : tick + Math.floorMod(end - tick, repeat);
  }

  void play(int note, int duration, long tick) {
    stop();
    if (note == OFF) {
      unit = 0;
      return;
    }
    period = note == SHORT_REST ? 0 : Notes.period(note);
    noteUnit = unit;
    start = tick;
    end = tick + length(note == SHORT_REST ? 0 : duration);
    repeat = length(0);
    interruptLoad = LOAD + (note < FIRST_NOTE ? REST_TICKS / repeat : 0);
    trigger();
  }

  void stop() {
    period = 0;
    repeat = 0;
    interruptLoad = 0;
    chip.write(Ay38910.MIXER, chip.read(Ay38910.MIXER) | Ay38910.toneBit(channel));
  }

  void tick(long tick) {
    if (!isSounding() || tick <= start) {
      return;
    }
    long age = tick < end ? tick - start : (tick - end) % repeat;
    if (age == 0) {
      trigger();
    } else if (channel > 0) {
      chip.write(Ay38910.VOLUME + channel, (int) Math.max(0, PLUCK_VOLUME - age / noteUnit));
    }
  }

  private void trigger() {
    chip.setTonePeriod(channel, period);
    chip.write(Ay38910.MIXER, chip.read(Ay38910.MIXER) & ~Ay38910.toneBit(channel));
    if (channel == 0) {
      chip.startEnvelope(channel, DECAY_ONCE, 256 * decay + 128);
    } else {
      chip.write(Ay38910.VOLUME + channel, PLUCK_VOLUME);
    }
  }

  private int length(int duration) {
    return Notes.units(duration) * unit + 1;
  }
}
