package tenprint.machine.atari.sound;

import java.util.function.DoubleConsumer;
import tenprint.machine.atari.memory.Frames;

/** A divider, the distortion that it clocks, and a volume. */
final class Voice {
  private static final long NEVER = Long.MAX_VALUE;
  private static final int VOLUME = 0x0F;
  private static final int VOLUME_ONLY = 0x10;
  private static final int FLIP = 0x20;
  private static final int BUZZ = 0x40;
  private static final int EVERY_TICK = 0x80;

  /** A pure tone that flips sooner than this is too high to be recorded. */
  private static final int SHORTEST_PERIOD = Frames.CYCLE_RATE / Pokey.SAMPLE_RATE;

  private int control;
  private int period;
  private boolean shortNoise;
  private boolean filtered;
  private boolean output;
  private boolean latch;
  private long nextTick = NEVER;

  void configure(int control, int period, boolean shortNoise, boolean filtered) {
    this.control = control;
    this.period = period;
    this.shortNoise = shortNoise;
    this.filtered = filtered;
  }

  /** Keeps the divider running only while its ticks can be heard, here or in another's filter. */
  void schedule(long now, boolean clocksFilter) {
    if (!clocksFilter && !oscillates()) {
      nextTick = NEVER;
    } else if (nextTick == NEVER) {
      nextTick = now + period;
    } else if (nextTick < now) {
      nextTick = now + Math.floorMod(nextTick - now, period);
    }
  }

  long nextTick() {
    return nextTick;
  }

  /** The cycles between ticks, or 0 while the divider is stopped. */
  int runningPeriod() {
    return nextTick == NEVER ? 0 : period;
  }

  void tick() {
    if (has(EVERY_TICK) || Polynomial.FIVE.at(nextTick)) {
      output = has(FLIP) ? !output : noise().at(nextTick);
    }
    nextTick += period;
  }

  /** The high-pass filter: the output counts only while it differs from this sample of it. */
  void clockFilter() {
    latch = output;
  }

  /** From -30 to 30. A wave swings about zero, so that starting it makes no thump. */
  int level() {
    int volume = control & VOLUME;
    if (!oscillates()) {
      return has(VOLUME_ONLY) ? 2 * volume : 0;
    }
    return output ^ (filtered && latch) ? volume : -volume;
  }

  boolean oscillates() {
    boolean tooHigh = has(EVERY_TICK) && has(FLIP) && !filtered && period < SHORTEST_PERIOD;
    return has(VOLUME) && !has(VOLUME_ONLY) && !tooHigh;
  }

  /** A pure tone repeats every second tick, and a buzz when its shift register comes round. */
  void reportPitch(DoubleConsumer listener) {
    if (!oscillates() || !has(EVERY_TICK) || !has(FLIP | BUZZ)) {
      return;
    }
    int ticks = has(FLIP) ? 2 : (period % 3 == 0 ? 1 : 3) * (period % 5 == 0 ? 1 : 5);
    if (ticks > 1) {
      listener.accept((double) Frames.CYCLE_RATE / period / ticks);
    }
  }

  private Polynomial noise() {
    if (has(BUZZ)) {
      return Polynomial.FOUR;
    }
    return shortNoise ? Polynomial.NINE : Polynomial.SEVENTEEN;
  }

  private boolean has(int bits) {
    return (control & bits) != 0;
  }
}
