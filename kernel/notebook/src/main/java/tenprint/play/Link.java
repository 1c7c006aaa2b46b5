package tenprint.play;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Json;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Peripherals;

/** A played cell's talk with its views. docs/protocol.md lists the messages. */
final class Link {
  private static final long POLL_NANOS = 5_000_000;

  /** Little but the cursor moves at a prompt, which may be left waiting for hours. */
  private static final int FRAMES_PER_PICTURE_AT_PROMPT = 4;

  private final Queue<JsonObject> inbox = new ConcurrentLinkedQueue<>();
  private final Scrollback scrollback = new Scrollback();
  private final Peripherals peripherals;
  private final Clock clock;
  private final Frontend frontend;
  private final Controls controls;
  private final Widget widget;
  private final Audience audience;
  private final Status status;
  private final long opened;
  private volatile boolean answered;
  private volatile boolean suspended;
  private Feed feed;
  private boolean over;

  Link(Peripherals peripherals, Frontend frontend, Controls controls) {
    this.peripherals = peripherals;
    this.frontend = frontend;
    this.controls = controls;
    clock = peripherals.clock();
    widget = new Widget(frontend, this::receive);
    audience = new Audience(frontend, widget);
    status = new Status(widget);
    opened = System.nanoTime();
  }

  Bundle addView(Bundle picture) {
    return widget.addView(picture);
  }

  Status status() {
    return status;
  }

  Scrollback scrollback() {
    return scrollback;
  }

  boolean isAnswered() {
    return answered;
  }

  /** Waits for a view's first message, until so long after the widget was opened. */
  boolean awaitAnswer(long nanos) {
    while (!answered && !frontend.isInterrupted() && System.nanoTime() - opened < nanos) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    readInbox();
    return answered;
  }

  /**
   * Sends what is new, and waits out a pause. The view resumes only here, so that a single step in
   * the debugger does not take the keyboard focus.
   */
  void tick(long tick) {
    if (suspended) {
      suspended = false;
      widget.send("resume");
    }
    int ticksPerFrame = Math.max(1, status.percent() / Pacer.NORMAL_PERCENT);
    if (feed != null && tick % ticksPerFrame == 0) {
      sendFrame(tick / ticksPerFrame);
    }
    stopIfUnseen();
    if (status.isPaused()) {
      feed.sendPicture();
      frontend.await(this::isResumed);
    }
  }

  void suspend() {
    if (feed != null) {
      feed.sendPicture();
      feed.sendSound();
      widget.send("suspend");
      suspended = true;
    }
  }

  void end() {
    over = true;
    if (feed != null) {
      feed.sendPicture();
      widget.send("end");
    }
  }

  void close(boolean ringOut) {
    if (feed != null) {
      if (ringOut) {
        feed.sendSound();
      }
      feed.close();
    }
    widget.close();
  }

  /** The one method that runs on the socket thread. */
  private void receive(JsonObject message) {
    inbox.add(message);
    clock.post(this::readInbox);
    answered = true;
    // A suspended machine handles no messages, and a reloaded page must learn that it waits.
    if (suspended && Json.string(message, "type", "").equals("ready")) {
      widget.send("suspend");
    }
  }

  private void readInbox() {
    while (!over && !inbox.isEmpty()) {
      if (feed == null) {
        feed = new Feed(widget, peripherals.monitor(), peripherals.speaker());
      }
      handle(inbox.remove());
    }
  }

  private void handle(JsonObject message) {
    switch (Json.string(message, "type", "")) {
      case "ready" -> greet();
      case "seen" -> feed.acknowledge(Json.integer(message, "number", 0));
      case "pong" -> audience.notePong();
      case "down" -> controls.press(message);
      case "up" -> controls.release(message);
      case "mouse" -> controls.point(message);
      case "pause" -> status.setPaused(Json.flag(message, "paused", true));
      case "speed" -> status.setPercent(Json.integer(message, "percent", Pacer.NORMAL_PERCENT));
      case "text" -> widget.send(Json.object("type", "text", "text", scrollback.text()), List.of());
      case "stop" -> clock.stop(Break.Reason.INTERRUPT);
      default -> {}
    }
  }

  private void greet() {
    widget.send(controls.describePad(), List.of());
    status.send();
    feed.sendPicture();
  }

  private void sendFrame(long frame) {
    if (status.sendIfChanged() || !status.isAsking() || frame % FRAMES_PER_PICTURE_AT_PROMPT == 0) {
      feed.offerPicture();
    }
    feed.sendSound();
  }

  private boolean isResumed() {
    readInbox();
    stopIfUnseen();
    return !status.isPaused() || clock.isInterrupted();
  }

  private void stopIfUnseen() {
    audience.tick();
    if (audience.hasLeft()) {
      clock.stop(Break.Reason.INTERRUPT);
    }
  }
}
