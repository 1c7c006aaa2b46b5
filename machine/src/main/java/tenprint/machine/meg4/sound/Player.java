package tenprint.machine.meg4.sound;

import java.util.List;

/** Something that is playing: channels at one loudness, and the ticks that drive them. */
abstract class Player {
  /** A fiftieth of a second. */
  static final int USUAL_TICK = Dsp.SAMPLE_RATE / 50;

  /** How many ticks a row has. */
  static final int USUAL_SPEED = 6;

  private static final float FULL_LOUDNESS = 255;

  private final List<Channel> channels;
  private final float gain;
  private int untilTick = USUAL_TICK;

  Player(List<Channel> channels, int loudness) {
    this.channels = channels;
    gain = loudness / FULL_LOUDNESS;
  }

  abstract boolean isOver();

  /** Does the work of a tick. */
  abstract void tick();

  /** How many samples the tick that has just begun lasts. */
  int tickLength() {
    return USUAL_TICK;
  }

  final List<Channel> channels() {
    return channels;
  }

  final void restartTick() {
    untilTick = tickLength();
  }

  final int untilTick() {
    return untilTick;
  }

  /** How many samples can be mixed before a tick, a loop or the end of a waveform. */
  final int steadyFor() {
    int samples = untilTick;
    for (Channel channel : channels) {
      if (channel.voice().isSounding()) {
        samples = Math.min(samples, channel.voice().samplesLeft());
      }
    }
    return samples;
  }

  final void mixInto(float[] mix, int count) {
    for (Channel channel : channels) {
      if (channel.voice().isSounding()) {
        channel.voice().mixInto(mix, count, gain);
      }
    }
  }

  /** Moves on by some samples, though not past the next tick. */
  final void advance(int count) {
    for (Channel channel : channels) {
      if (channel.voice().isSounding()) {
        channel.voice().advance(count);
      }
    }
    untilTick -= count;
    if (untilTick == 0) {
      tick();
      restartTick();
    }
  }
}
