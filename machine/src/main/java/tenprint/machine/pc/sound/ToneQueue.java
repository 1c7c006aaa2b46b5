package tenprint.machine.pc.sound;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.DoubleConsumer;
import tenprint.machine.Clock;
import tenprint.machine.Peripherals;
import tenprint.machine.SoundSource;
import tenprint.machine.Speaker;
import tenprint.machine.synth.SquareWave;

/** The speaker's square wave, and the tones that wait for it, one after another on machine time. */
final class ToneQueue implements SoundSource {
  static final double SILENCE = 0;

  private static final int SAMPLE_RATE = 44_100;
  private static final double SAMPLE_TIME = (double) Clock.SECOND / SAMPLE_RATE;
  private static final int AMPLITUDE = 6_000;

  /** A higher tone cannot be heard, and programs use one as a rest. */
  private static final double HIGHEST = 20_000;

  private final Clock clock;
  private final Speaker speaker;
  private final SquareWave wave = new SquareWave();
  private final Deque<Tone> tones = new ArrayDeque<>();

  /** What sounds while the queue is empty. */
  private double held = SILENCE;

  private long position;

  private record Tone(double hertz, long end) {}

  ToneQueue(Peripherals peripherals) {
    clock = peripherals.clock();
    speaker = peripherals.speaker();
    position = (long) (clock.now() / SAMPLE_TIME);
    speaker.connect(this);
  }

  void add(double hertz, double seconds) {
    catchUp();
    long start = tones.isEmpty() ? clock.now() : tones.getLast().end;
    tones.add(new Tone(audible(hertz), start + Math.round(seconds * Clock.SECOND)));
    held = SILENCE;
  }

  /** Sounds a tone from the end of the queue until the next change. */
  void hold(double hertz) {
    catchUp();
    held = audible(hertz);
  }

  void clear() {
    hold(SILENCE);
    tones.clear();
  }

  /** How many tones have not ended. */
  int size() {
    catchUp();
    return tones.size();
  }

  /** Lets time pass until no more than so many are left. */
  void awaitSize(int size) {
    while (size() > size) {
      clock.waitUntil(tones.getFirst().end);
    }
  }

  @Override
  public int sampleRate() {
    return SAMPLE_RATE;
  }

  @Override
  public boolean isSilent() {
    return held == SILENCE && tones.stream().allMatch(tone -> tone.hertz == SILENCE);
  }

  @Override
  public void render(short[] samples, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      dropUntil((long) (position++ * SAMPLE_TIME));
      double hertz = pitch();
      if (hertz == SILENCE) {
        samples[i] = 0;
      } else {
        wave.setPeriod(SAMPLE_RATE / hertz);
        samples[i] = (short) (AMPLITUDE * wave.next());
      }
    }
  }

  @Override
  public void skip(long count) {
    position += count;
  }

  @Override
  public void reportPitches(DoubleConsumer listener) {
    if (pitch() != SILENCE) {
      listener.accept(pitch());
    }
  }

  private double pitch() {
    return tones.isEmpty() ? held : tones.getFirst().hertz;
  }

  private static double audible(double hertz) {
    return hertz > HIGHEST ? SILENCE : hertz;
  }

  private void catchUp() {
    speaker.catchUp();
    dropUntil(clock.now());
  }

  private void dropUntil(long time) {
    while (!tones.isEmpty() && tones.getFirst().end <= time) {
      tones.removeFirst();
    }
  }
}
