package tenprint.play;

import java.util.List;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Json;

/**
 * Finds out whether a game still has a view after its client has disconnected. A reloaded page
 * restores the widget's model in any case, but has a view only if the notebook was saved during the
 * game.
 */
final class Audience {
  private static final int TIMEOUT_TICKS = 10 * Pacer.TICKS_PER_SECOND;

  private final Frontend frontend;
  private final Widget widget;
  private int ticksUnseen;

  Audience(Frontend frontend, Widget widget) {
    this.frontend = frontend;
    this.widget = widget;
  }

  /** Pings the views once a second, while the client that ran the cell is away. */
  void tick() {
    if (!frontend.isDisconnected()) {
      ticksUnseen = 0;
    } else if (++ticksUnseen % Pacer.TICKS_PER_SECOND == 0) {
      widget.send(Json.object("type", "ping"), List.of());
    }
  }

  void notePong() {
    ticksUnseen = 0;
  }

  boolean hasLeft() {
    return ticksUnseen >= TIMEOUT_TICKS;
  }
}
