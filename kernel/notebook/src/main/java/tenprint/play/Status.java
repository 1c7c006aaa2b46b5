package tenprint.play;

import java.util.List;
import tenprint.jupyter.Json;

/** What every view shows besides the screen: the pause, the speed, and a line being typed. */
final class Status {
  private static final int MIN_PERCENT = 25;
  private static final int MAX_PERCENT = 800;

  private final Widget widget;
  private boolean paused;
  private int percent = Pacer.NORMAL_PERCENT;
  private String prompt;
  private String line = "";
  private boolean changed;

  Status(Widget widget) {
    this.widget = widget;
  }

  boolean isPaused() {
    return paused;
  }

  void setPaused(boolean paused) {
    this.paused = paused;
    send();
  }

  int percent() {
    return percent;
  }

  void setPercent(int wanted) {
    percent = Math.max(MIN_PERCENT, Math.min(MAX_PERCENT, wanted));
    send();
  }

  boolean isAsking() {
    return prompt != null;
  }

  /** The prompt is null once it has been answered. */
  void setLine(String prompt, String line) {
    this.prompt = prompt;
    this.line = line;
    changed = true;
  }

  /** Says whether there was a change. Pasted text makes many in one frame, which go as one. */
  boolean sendIfChanged() {
    boolean was = changed;
    if (was) {
      send();
    }
    return was;
  }

  void send() {
    changed = false;
    widget.send(
        Json.object(
            "type", "status", "paused", paused, "percent", percent, "prompt", prompt, "line", line),
        List.of());
  }
}
