package tenprint.web.substitute;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps programs from filling the heap, which would end the browser's tab. A browser does not tell
 * how full that is, so this watches a sample of the program text, and counts what is still alive.
 */
final class HeapGuard {
  private static final int CHARS_BETWEEN_SAMPLES = 16_384;

  /** A line counts when it is stored and when it is parsed. So this is twice the largest cell. */
  private static final long MOST_CHARS = 16 << 20;

  private final List<Sample> samples = new ArrayList<>();
  private int unsampled;

  /** A line that stands for so many characters before it. */
  private record Sample(WeakReference<String> line, int chars) {}

  void startCommand() {
    unsampled = 0;
  }

  void admit(String text) {
    unsampled += text.length();
    if (unsampled >= CHARS_BETWEEN_SAMPLES) {
      Sample sample = new Sample(new WeakReference<>(text), unsampled);
      unsampled = 0;
      samples.removeIf(old -> old.line.get() == null);
      if (samples.stream().mapToLong(Sample::chars).sum() + sample.chars > MOST_CHARS) {
        throw new OutOfMemoryError();
      }
      samples.add(sample);
    }
  }
}
