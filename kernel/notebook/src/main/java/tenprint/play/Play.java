package tenprint.play;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Json;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Peripherals;

/**
 * One cell's {@code %play}. It runs on the machine's thread and by machine time, so that the saved
 * outputs depend on nothing but the keys.
 */
public final class Play {
  private static final String NO_VIEW =
      "Keys do not work without a live view. To play, run this cell in JupyterLab with anywidget"
          + " (pip install anywidget, then reload the page). %keys queues presses in any client.";

  private static final String UNATTENDED =
      "Keys do not work here: this client runs cells with nobody at the keyboard, as nbconvert and"
          + " Voila do. To play, run this cell in JupyterLab. %keys queues presses in any client.";

  private static final int TICKS_UNDER_VOILA = 5 * Pacer.TICKS_PER_SECOND;

  /** How long the program's start waits for the view to appear. */
  private static final long WAIT_NANOS = 1_500_000_000;

  private static final long POLL_NANOS = 5_000_000;
  private static final int TICKS_PER_UPDATE = Pacer.TICKS_PER_SECOND / 10;

  /** A slow page may still come up with the view: the note waits this long for it. */
  private static final int TICKS_BEFORE_NOTE = 3 * Pacer.TICKS_PER_SECOND;

  private final Peripherals peripherals;
  private final Clock clock;
  private final Stage stage;
  private final Controls controls;
  private final Pacer pacer;
  private volatile boolean answered;
  private Widget widget;
  private Audience audience;
  private Feed feed;
  private boolean covered;
  private volatile boolean suspended;
  private boolean over;
  private long ticks;
  private long lastTick = Long.MAX_VALUE;

  /** Starts to play. A client in which nobody can type, such as nbconvert, gets no widget. */
  public Play(Peripherals peripherals, Frontend frontend, Stage stage) {
    this.peripherals = peripherals;
    this.stage = stage;
    clock = peripherals.clock();
    controls = new Controls(peripherals.keyboard(), peripherals.mouse());
    if (frontend.canAsk()) {
      openView(frontend);
    } else {
      stage.note(UNATTENDED);
    }
    pacer = new Pacer(clock, this::present, controls::moveMouse);
  }

  /** Voila shows a page only when all its cells have ended, so there a game must end by itself. */
  public void limitUnderVoila() {
    if (widget == null && System.getenv("VOILA_SERVER_URL") != null) {
      lastTick = TICKS_UNDER_VOILA;
    }
  }

  /** Tells the view that the machine is about to wait, at a prompt or in the debugger. */
  public void suspend() {
    if (feed != null) {
      feed.sendPicture();
      feed.sendSound();
      widget.send(Json.object("type", "suspend"), List.of());
      suspended = true;
    }
  }

  /** The program has ended. What follows runs at full speed, and the picture is a still. */
  public void end() {
    over = true;
    pacer.stop();
    controls.releaseAll();
    uncover();
    noteIfUnanswered();
  }

  /**
   * Closes the view.
   *
   * @param ringOut whether it should play the notes that have sounded since the end
   */
  public void close(boolean ringOut) {
    if (feed != null) {
      if (ringOut) {
        feed.sendSound();
      }
      feed.close();
    }
    if (widget != null) {
      widget.close();
    }
  }

  private void openView(Frontend frontend) {
    widget = new Widget(frontend, this::receive);
    audience = new Audience(frontend, widget);
    cover();
    long start = System.nanoTime();
    while (!answered && !frontend.isInterrupted() && System.nanoTime() - start < WAIT_NANOS) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    if (answered) {
      connect();
    } else {
      uncover();
    }
  }

  /** The one method that runs on the socket thread. */
  private void receive(JsonObject message) {
    clock.post(() -> handle(message));
    answered = true;
    // A suspended machine handles no messages, and a reloaded page must learn that it waits.
    if (suspended && Json.string(message, "type", "").equals("ready")) {
      widget.send(Json.object("type", "suspend"), List.of());
    }
  }

  private void handle(JsonObject message) {
    if (over) {
      return;
    }
    connect();
    switch (Json.string(message, "type", "")) {
      case "ready" -> feed.sendPicture();
      case "seen" -> feed.acknowledge(Json.integer(message, "number", 0));
      case "pong" -> audience.notePong();
      case "down" -> controls.press(message);
      case "up" -> controls.release(message);
      case "mouse" -> controls.point(message);
      case "stop" -> clock.stop(Break.Reason.INTERRUPT);
      default -> {}
    }
  }

  private void connect() {
    if (feed == null) {
      feed = new Feed(widget, peripherals.monitor(), peripherals.speaker());
      cover();
    }
  }

  /**
   * Runs at each tick. The view resumes only here, so that a single step in the debugger does not
   * take the keyboard focus.
   */
  private void present() {
    if (suspended) {
      suspended = false;
      widget.send(Json.object("type", "resume"), List.of());
    }
    if (feed != null) {
      feed.offer();
    }
    if (++ticks % TICKS_PER_UPDATE == 0) {
      stage.tick();
    }
    if (ticks == TICKS_BEFORE_NOTE) {
      noteIfUnanswered();
    }
    stopIfUnseen();
  }

  private void stopIfUnseen() {
    if (audience != null) {
      audience.tick();
      if (audience.hasLeft()) {
        clock.stop(Break.Reason.INTERRUPT);
      }
    } else if (ticks == lastTick) {
      clock.stop(Break.Reason.TIME_UP);
    }
  }

  private void noteIfUnanswered() {
    if (widget != null && !answered) {
      stage.note(NO_VIEW);
    }
  }

  private void cover() {
    if (!covered) {
      covered = true;
      stage.coverPicture(widget::addView);
    }
  }

  private void uncover() {
    if (covered) {
      covered = false;
      stage.uncoverPicture();
    }
  }
}
