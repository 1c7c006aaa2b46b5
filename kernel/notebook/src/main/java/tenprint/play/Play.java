package tenprint.play;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Json;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Peripherals;
import tenprint.machine.Teletype;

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

  /** A prompt waits until this long after the start, as the client's box cannot be taken back. */
  private static final long PROMPT_WAIT_NANOS = 5_000_000_000L;

  private static final long POLL_NANOS = 5_000_000;
  private static final int TICKS_PER_UPDATE = Pacer.TICKS_PER_SECOND / 10;

  /** A slow page may still come up with the view: the note waits this long for it. */
  private static final int TICKS_BEFORE_NOTE = 3 * Pacer.TICKS_PER_SECOND;

  /** Little but the cursor moves at a prompt, which may be left waiting for hours. */
  private static final int FRAMES_PER_PICTURE_AT_PROMPT = 4;

  private final Queue<JsonObject> inbox = new ConcurrentLinkedQueue<>();
  private final Peripherals peripherals;
  private final Frontend frontend;
  private final Clock clock;
  private final Stage stage;
  private final Controls controls;
  private final Pacer pacer;
  private volatile boolean answered;
  private Widget widget;
  private Audience audience;
  private Status status;
  private Feed feed;
  private boolean covered;
  private volatile boolean suspended;
  private boolean over;
  private long opened;
  private long ticks;
  private long lastTick = Long.MAX_VALUE;

  /** Starts to play. A client in which nobody can type, such as nbconvert, gets no widget. */
  public Play(Peripherals peripherals, Frontend frontend, Stage stage) {
    this.peripherals = peripherals;
    this.frontend = frontend;
    this.stage = stage;
    clock = peripherals.clock();
    controls = new Controls(peripherals.keyboard(), peripherals.mouse());
    if (frontend.canAsk()) {
      openView();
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

  /** Whether a person can type on the machine's screen. It may wait for a slow page. */
  public boolean hasView() {
    return widget != null && !over && awaitAnswer(PROMPT_WAIT_NANOS);
  }

  /** Has a line typed on the screen. Machine time passes meanwhile, so music plays on. */
  public String readLine(String prompt, Teletype.Editor editor) {
    try {
      return editor.edit(peripherals.keyboard(), line -> status.setLine(prompt, line));
    } finally {
      status.setLine(null, "");
    }
  }

  /** Tells the view that the machine is about to wait, in the debugger or at a client's prompt. */
  public void suspend() {
    if (feed != null) {
      feed.sendPicture();
      feed.sendSound();
      widget.send("suspend");
      suspended = true;
    }
  }

  /** The program has ended. What follows runs at full speed, and the picture is a still. */
  public void end() {
    over = true;
    pacer.stop();
    controls.releaseAll();
    if (feed != null) {
      feed.sendPicture();
      widget.send("end");
    }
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

  private void openView() {
    widget = new Widget(frontend, this::receive);
    audience = new Audience(frontend, widget);
    status = new Status(widget);
    cover();
    opened = System.nanoTime();
    if (awaitAnswer(WAIT_NANOS)) {
      connect();
    } else {
      uncover();
    }
  }

  private boolean awaitAnswer(long nanos) {
    while (!answered && !frontend.isInterrupted() && System.nanoTime() - opened < nanos) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    return answered;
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
      handle(inbox.remove());
    }
  }

  private void handle(JsonObject message) {
    connect();
    switch (Json.string(message, "type", "")) {
      case "ready" -> greet();
      case "seen" -> feed.acknowledge(Json.integer(message, "number", 0));
      case "pong" -> audience.notePong();
      case "down" -> controls.press(message);
      case "up" -> controls.release(message);
      case "mouse" -> controls.point(message);
      case "pause" -> status.setPaused(Json.flag(message, "paused", true));
      case "speed" -> status.setPercent(pacer.setPercent(Json.integer(message, "percent", 0)));
      case "stop" -> clock.stop(Break.Reason.INTERRUPT);
      default -> {}
    }
  }

  private void greet() {
    widget.send(controls.describePad(), List.of());
    status.send();
    feed.sendPicture();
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
      widget.send("resume");
    }
    ticks++;
    if (feed != null && ticks % pacer.ticksPerFrame() == 0) {
      sendFrame(ticks / pacer.ticksPerFrame());
    }
    if (ticks % TICKS_PER_UPDATE == 0) {
      stage.tick();
    }
    if (ticks == TICKS_BEFORE_NOTE) {
      noteIfUnanswered();
    }
    stopIfUnseen();
    if (feed != null && status.isPaused()) {
      feed.sendPicture();
      frontend.await(this::isResumed);
    }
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
