package tenprint.machine.meg4.sound;

import java.util.function.DoubleConsumer;

/** Steps through a waveform, without interpolation. */
final class Voice {
  private static final int FULL_SAMPLE = 128;

  private final boolean fadesInLoop;
  private Waveform waveform;
  private boolean sounding;
  private double position;
  private double step;
  private int volume;
  private int tremolo;

  /** The waveform's cycle in samples. It is NaN until somebody asks for the pitch. */
  private double cycle;

  /** An effect's voice loses one step of volume on each pass of a loop. */
  Voice(boolean fadesInLoop) {
    this.fadesInLoop = fadesInLoop;
  }

  boolean isSounding() {
    return sounding;
  }

  int position() {
    return sounding ? (int) position : 0;
  }

  int volume() {
    return volume;
  }

  void setVolume(int volume) {
    this.volume = limit(volume);
  }

  void setWaveform(Waveform waveform) {
    this.waveform = waveform;
    cycle = Double.NaN;
  }

  /** Sets the pitch and the tremolo until the next tick. */
  void tune(int period, int tremolo) {
    step = Periods.CLOCK / period / Dsp.SAMPLE_RATE;
    this.tremolo = tremolo;
  }

  void start(int offset) {
    position = offset;
    sounding = waveform != null && offset < waveform.length();
  }

  /** Adds samples to a mix, for as long as {@link #samplesLeft} allows. */
  void mixInto(float[] mix, int count, float gain) {
    float level = gain * limit(volume + tremolo) / Waveform.FULL_VOLUME / FULL_SAMPLE;
    int last = Math.max(waveform.end() - 1, 0);
    for (int i = 0; i < count; i++) {
      mix[i] += level * waveform.sample(Math.min((int) (position + i * step), last));
    }
  }

  /** How many samples it makes before it ends or loops. */
  int samplesLeft() {
    return Math.max(1, (int) Math.ceil((waveform.end() - position) / step));
  }

  void advance(int count) {
    position += count * step;
    int loop = waveform.loopLength();
    double beyond = position - waveform.end();
    if (beyond < 0) {
      return;
    }
    if (loop > 0) {
      position = waveform.loopStart() + beyond % loop;
      setVolume(fadesInLoop ? volume - 1 - (int) (beyond / loop) : volume);
    }
    sounding = loop > 0 && (volume > 0 || !fadesInLoop);
  }

  void reportPitch(DoubleConsumer listener) {
    if (sounding && volume > 0) {
      cycle = Double.isNaN(cycle) ? waveform.cycleLength() : cycle;
      if (cycle > 0) {
        listener.accept(step * Dsp.SAMPLE_RATE / cycle);
      }
    }
  }

  private static int limit(int volume) {
    return Math.max(0, Math.min(Waveform.FULL_VOLUME, volume));
  }
}
