package tenprint.play;

import tenprint.jupyter.Frontend;
import tenprint.machine.Break;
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
      "This was run with nobody at the keyboard, as nbconvert and Voila run cells. To play it with keys, run the cell yourself, in JupyterLab or a live page.";

  private static final int TICKS_UNDER_VOILA = 5 * Pacer.TICKS_PER_SECOND;

  /** How long the program's start waits for the view to appear. */
  private static final long WAIT_NANOS = 1_500_000_000;

  /** A prompt waits until this long after the start, as the client's box cannot be taken back. */
  private static final long PROMPT_WAIT_NANOS = 5_000_000_000L;

  private static final int TICKS_PER_UPDATE = Pacer.TICKS_PER_SECOND / 10;

  /** A slow page may still come up with the view: the note waits this long for it. */
  private static final int TICKS_BEFORE_NOTE = 3 * Pacer.TICKS_PER_SECOND;

  private final Peripherals peripherals;
  private final Stage stage;
  private final Controls controls;
  private final Pacer pacer;
  private Link link;
  private boolean covered;
  private boolean over;
  private long ticks;
  private long lastTick = Long.MAX_VALUE;

  /** Starts to play. A client in which nobody can type, such as nbconvert, gets no widget. */
  public Play(Peripherals peripherals, Frontend frontend, Stage stage) {
    this.peripherals = peripherals;
    this.stage = stage;
    controls = new Controls(peripherals.keyboard(), peripherals.mouse());
    if (frontend.canAsk()) {
      openView(frontend);
    } else {
      stage.note(UNATTENDED);
    }
    pacer = new Pacer(peripherals.clock(), this::present, controls::moveMouse);
  }

  /** Voila shows a page only when all its cells have ended, so there a game must end by itself. */
  public void limitUnderVoila() {
    if (link == null && System.getenv("VOILA_SERVER_URL") != null) {
      lastTick = TICKS_UNDER_VOILA;
    }
  }

  /** Keeps the program's text, which a view may ask for. */
  public void print(String text) {
    if (link != null) {
      link.scrollback().add(text);
    }
  }

  /** Whether a person can type on the machine's screen. It may wait for a slow page. */
  public boolean hasView() {
    return link != null && !over && link.awaitAnswer(PROMPT_WAIT_NANOS);
  }

  /** Has a line typed on the screen. Machine time passes meanwhile, so music plays on. */
  public String readLine(Teletype.Editor editor) {
    String prompt = link.scrollback().unfinishedLine();
    try {
      return editor.edit(peripherals.keyboard(), line -> link.status().setLine(prompt, line));
    } finally {
      link.status().setLine(null, "");
    }
  }

  /** Tells the view that the machine is about to wait, in the debugger or at a client's prompt. */
  public void suspend() {
    if (link != null) {
      link.suspend();
    }
  }

  /** The program has ended. What follows runs at full speed, and the picture is a still. */
  public void end() {
    over = true;
    pacer.stop();
    controls.releaseAll();
    if (link != null) {
      link.end();
      uncover();
      noteIfUnanswered();
    }
  }

  /**
   * Closes the view.
   *
   * @param ringOut whether it should play the notes that have sounded since the end
   */
  public void close(boolean ringOut) {
    if (link != null) {
      link.close(ringOut);
    }
  }

  private void openView(Frontend frontend) {
    link = new Link(peripherals, frontend, controls);
    cover();
    if (!link.awaitAnswer(WAIT_NANOS)) {
      uncover();
    }
  }

  /** Runs at each tick. */
  private void present() {
    ticks++;
    if (link != null) {
      presentLive();
    } else if (ticks == lastTick) {
      peripherals.clock().stop(Break.Reason.TIME_UP);
    }
    if (ticks % TICKS_PER_UPDATE == 0) {
      stage.tick();
    }
  }

  private void presentLive() {
    if (link.isAnswered()) {
      cover();
    }
    if (ticks == TICKS_BEFORE_NOTE) {
      noteIfUnanswered();
    }
    link.tick(ticks);
    pacer.setPercent(link.status().percent());
  }

  private void noteIfUnanswered() {
    if (!link.isAnswered()) {
      stage.note(NO_VIEW);
    }
  }

  private void cover() {
    if (!covered) {
      covered = true;
      stage.coverPicture(link::addView);
    }
  }

  private void uncover() {
    if (covered) {
      covered = false;
      stage.uncoverPicture();
    }
  }
}
