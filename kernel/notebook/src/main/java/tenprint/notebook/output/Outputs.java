package tenprint.notebook.output;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Frontend;
import tenprint.machine.Break;
import tenprint.machine.Fault;
import tenprint.machine.Picture;
import tenprint.machine.Sound;
import tenprint.machine.Teletype;
import tenprint.media.Gif;
import tenprint.notebook.report.Notes;
import tenprint.notebook.state.Machine;
import tenprint.notebook.state.Settings;
import tenprint.play.Play;
import tenprint.play.Stage;

/**
 * A cell's text, picture, notes, paper and sound. Text is sent in batches, but the order of outputs
 * never depends on when: the picture follows the last whole line printed before the first drawing.
 */
public final class Outputs implements Teletype, Stage {
  /** JupyterLab shows only the first 50 outputs of a cell. */
  private static final int MAX_NOTES = 20;

  private final Machine machine;
  private final Frontend frontend;
  private final Screen screen;
  private final Transcript transcript;
  private final HeldOutputs held;
  private final Set<String> notes = new HashSet<>();
  private Paper paper;
  private Play play;
  private Optional<Sound> sound = Optional.empty();

  public Outputs(Machine machine, Frontend frontend) {
    this.machine = machine;
    this.frontend = frontend;
    screen = new Screen(machine, frontend);
    held = new HeldOutputs(frontend);
    transcript = new Transcript(this::send, () -> show(Notes.afterFlood(Transcript.FULL)));
  }

  /** BASIC is about to run. */
  public void start(Settings settings) {
    screen.start(settings);
    if (settings.play) {
      placePicture();
      play = new Play(machine.peripherals(), frontend, this);
      if (settings.timeLimit.isEmpty() && settings.frames.isEmpty()) {
        play.limitUnderVoila();
      }
    }
  }

  @Override
  public void coverPicture(UnaryOperator<Bundle> addLiveForm) {
    screen.cover(addLiveForm);
    held.hold();
  }

  @Override
  public void uncoverPicture() {
    screen.uncover();
    held.release();
  }

  @Override
  public void print(String text) {
    placePicture();
    transcript.add(text);
    if (play != null) {
      play.print(text);
    }
  }

  @Override
  public void printOnPaper(String text) {
    if (paper == null) {
      paper = new Paper();
    }
    paper.print(text);
  }

  @Override
  public String readLine() {
    String queued = machine.queues().takeAnswer();
    if (queued != null) {
      print(queued + "\n");
      return queued;
    }
    if (!frontend.canAsk()) {
      throw new Fault(
          "No input",
          "The program asks for input, and nobody can type here. Queue each answer with %input TEXT.");
    }
    return ask();
  }

  @Override
  public String readLine(Editor editor) {
    if (play == null || machine.queues().waiting().answers() > 0 || !play.hasView()) {
      return readLine();
    }
    String answer = play.readLine(editor);
    print(answer + "\n");
    return answer;
  }

  @Override
  public void note(String text) {
    if (notes.size() < MAX_NOTES && notes.add(text)) {
      placePicture();
      transcript.flushLines();
      screen.takePlace();
      held.show(Notes.bundle(text));
    }
  }

  /** Shows something after all that has been printed. */
  public void show(Bundle bundle) {
    flush();
    screen.takePlace();
    held.show(bundle);
  }

  public void showScreen() {
    flush();
    held.release();
    screen.snapshot();
  }

  /** Updates a long run's outputs. It also renders the sound so far, to keep an interrupt quick. */
  @Override
  public void tick() {
    placePicture();
    if (screen.isCovered()) {
      held.hold();
    } else {
      screen.tick();
      transcript.tick();
    }
    machine.peripherals().speaker().catchUp();
  }

  /** Shows the screen, and the text with its unfinished line, for a stop in the debugger. */
  public void showAllSoFar() {
    flush();
    suspend();
  }

  public void waitUntil(BooleanSupplier resumed) {
    frontend.await(resumed);
    if (frontend.isInterrupted()) {
      throw new Break(Break.Reason.INTERRUPT);
    }
  }

  public void finishPicture() {
    if (play != null) {
      play.end();
    }
    placePicture();
    screen.finish();
  }

  /**
   * Closes a live view. With {@code ringOut}, it first plays the notes that outlast the program.
   */
  public void closeView(boolean ringOut) {
    if (play != null) {
      play.close(ringOut);
    }
  }

  public void finish() {
    transcript.finish();
    if (paper != null) {
      frontend.show(paper.bundle());
    }
    sound = machine.peripherals().speaker().takeRecording();
    sound.ifPresent(recording -> AudioPlayer.show(recording, frontend));
  }

  /** The sound of a cell that has finished. */
  public Optional<Sound> sound() {
    return sound;
  }

  /** The screen that a finished cell left. */
  public Picture lastScreen() {
    return screen.last();
  }

  /** What a finished cell recorded, if it was recording. */
  public Optional<Gif> gif() {
    return screen.gif();
  }

  /** The client shows the prompt and the answer itself, so neither is printed. */
  private String ask() {
    suspend();
    String answer =
        frontend.ask(transcript.takePrompt()).orElseThrow(() -> new Break(Break.Reason.INTERRUPT));
    int end = answer.length();
    while (end > 0 && (answer.charAt(end - 1) == '\r' || answer.charAt(end - 1) == '\n')) {
      end--;
    }
    return answer.substring(0, end);
  }

  /** Shows the screen so far, before the machine waits at a prompt or in the debugger. */
  private void suspend() {
    placePicture();
    screen.refresh();
    held.release();
    if (play != null) {
      play.suspend();
    }
  }

  private void flush() {
    placePicture();
    transcript.flush();
  }

  private void placePicture() {
    if (screen.needsPlace()) {
      transcript.flushLines();
      screen.reservePlace();
    }
  }

  private void send(String text) {
    screen.takePlace();
    held.print(text);
  }
}
