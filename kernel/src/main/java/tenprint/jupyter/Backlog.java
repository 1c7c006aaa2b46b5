package tenprint.jupyter;

import java.lang.ref.WeakReference;
import java.util.List;

/**
 * Notices a subscriber that has stopped reading. ZeroMQ does not tell how much it holds for one,
 * but it holds frames in order: if one frame is still in memory long after it was sent, so is all
 * that followed it.
 */
final class Backlog {
  private static final int BOOKKEEPING_BYTES_PER_FRAME = 128;

  private final long limit;
  private WeakReference<byte[]> marker = new WeakReference<>(null);
  private long sinceMarker;

  Backlog(long limit) {
    this.limit = limit;
  }

  /** Counts a message that is about to be sent, and says whether someone is too far behind. */
  boolean overflowsWith(List<byte[]> frames) {
    boolean overflows = sinceMarker > limit && markerIsHeld();
    if (overflows || marker.refersTo(null)) {
      marker = new WeakReference<>(frames.get(frames.size() - 1));
      sinceMarker = 0;
    } else {
      for (byte[] frame : frames) {
        sinceMarker += frame.length + BOOKKEEPING_BYTES_PER_FRAME;
      }
    }
    return overflows;
  }

  private boolean markerIsHeld() {
    if (!marker.refersTo(null)) {
      System.gc();
    }
    return !marker.refersTo(null);
  }
}
