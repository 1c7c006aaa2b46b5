package tenprint.play;

import tenprint.jupyter.Frontend;

/**
 * Finds out whether a game still has a view after its client has disconnected. A reloaded page
 * restores the widget's model in any case, but has a view only if the notebook was saved during the
 * game.
 */
final class Audience {
  private static final long PING_NANOS = 1_000_000_000;
  private static final int MAX_UNANSWERED = 10;

  private final Frontend frontend;
  private final Widget widget;
  private long lastPing = System.nanoTime();
  private int unanswered;

  Audience(Frontend frontend, Widget widget) {
    this.frontend = frontend;
    this.widget = widget;
  }

  /** Pings the views once a second, while the client that ran the cell is away. */
  void tick() {
    if (!frontend.isDisconnected()) {
      unanswered = 0;
    } else if (System.nanoTime() - lastPing >= PING_NANOS) {
      lastPing = System.nanoTime();
      unanswered++;
      widget.send("ping");
    }
  }

  void notePong() {
    unanswered = 0;
  }

  boolean hasLeft() {
    return unanswered > MAX_UNANSWERED;
  }
}
