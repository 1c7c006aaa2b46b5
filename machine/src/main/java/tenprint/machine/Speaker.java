package tenprint.machine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Records a machine's sound on machine time, without the silence before and after it. */
public final class Speaker {
  /** The longest recording. */
  public static final int MAX_SECONDS = 120;

  private static final int BLOCK = 1024;

  /** Short enough that no note falls between two looks at the source. */
  private static final int PITCH_BLOCK = 64;

  private final Clock clock;
  private final short[] block = new short[BLOCK];
  private SoundSource source;
  private Listener listener;
  private DoubleConsumer pitchListener;
  private long position;
  private short[] recording = new short[0];
  private int length;
  private long pause;
  private boolean cut;
  private volatile int maxSeconds = MAX_SECONDS;

  /** Hears the sound as it happens. Stretches of silence may be left out. */
  public interface Listener {
    /** The position is that of the first sample, counted from power-on. */
    void hear(int sampleRate, long position, short[] samples, int count);
  }

  Speaker(Clock clock) {
    this.clock = clock;
  }

  public void connect(SoundSource source) {
    this.source = source;
    position = samplesSoFar();
  }

  /** Sets the live listener, or removes it when given null. */
  public void listen(Listener listener) {
    this.listener = listener;
  }

  /** Sets who is told the pitches that are recorded, in hertz, or removes it when given null. */
  public void listenForPitches(DoubleConsumer listener) {
    pitchListener = listener;
  }

  /** Sets the longest recording. Another thread may call this, to end a long catch-up early. */
  public void recordAtMost(int seconds) {
    maxSeconds = seconds;
  }

  /** Plays the source up to the present. A chip calls this before it changes what it plays. */
  public void catchUp() {
    if (source == null) {
      return;
    }
    long end = samplesSoFar();
    while (position < end && !source.isSilent() && (!cut || listener != null)) {
      int count = (int) Math.min(pitchListener == null ? BLOCK : PITCH_BLOCK, end - position);
      source.render(block, 0, count);
      record(count);
      if (pitchListener != null) {
        source.reportPitches(pitchListener);
      }
      if (listener != null) {
        listener.hear(source.sampleRate(), position, block, count);
      }
      position += count;
    }
    if (position < end) {
      source.skip(end - position);
      pause += end - position;
      position = end;
    }
  }

  /** What has sounded since this was last called, if anything has. */
  public Optional<Sound> takeRecording() {
    catchUp();
    Optional<Sound> sound = length == 0 ? Optional.empty() : Optional.of(recorded());
    recording = new short[0];
    length = 0;
    cut = false;
    return sound;
  }

  private Sound recorded() {
    int kept = Math.min(length, maxSeconds * source.sampleRate());
    return new Sound(source.sampleRate(), Arrays.copyOf(recording, kept), cut || kept < length);
  }

  private long samplesSoFar() {
    long now = clock.now();
    int rate = source.sampleRate();
    return now / Clock.SECOND * rate + now % Clock.SECOND * rate / Clock.SECOND;
  }

  private void record(int count) {
    for (int i = 0; i < count && !cut; i++) {
      if (block[i] == 0) {
        pause++;
      } else {
        append(block[i]);
      }
    }
  }

  /** A pause is recorded only when a sound follows it, which trims the silence at both ends. */
  private void append(short sample) {
    int limit = maxSeconds * source.sampleRate();
    long index = length == 0 ? 0 : length + pause;
    pause = 0;
    if (index >= limit) {
      cut = true;
      return;
    }
    if (index >= recording.length) {
      recording = Arrays.copyOf(recording, (int) Math.min(limit, 2 * index + BLOCK));
    }
    recording[(int) index] = sample;
    length = (int) index + 1;
  }
}
