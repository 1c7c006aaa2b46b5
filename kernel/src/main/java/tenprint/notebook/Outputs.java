package tenprint.notebook;

import java.util.HashSet;
import java.util.Set;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Frontend;
import tenprint.machine.Break;
import tenprint.machine.Fault;
import tenprint.machine.Teletype;

/**
 * A cell's text, picture, notes, paper and sound. Text is sent in batches, but the order of outputs
 * never depends on when: the picture follows the last whole line printed before the first drawing.
 */
final class Outputs implements Teletype {
  /** JupyterLab shows only the first 50 outputs of a cell. */
  private static final int MAX_NOTES = 20;

  private final Machine machine;
  private final Frontend frontend;
  private final Screen screen;
  private final Transcript transcript;
  private final Set<String> notes = new HashSet<>();
  private Paper paper;

  Outputs(Machine machine, Frontend frontend) {
    this.machine = machine;
    this.frontend = frontend;
    screen = new Screen(machine, frontend);
    transcript = new Transcript(this::send, () -> show(Notes.bundle(Transcript.FULL)));
  }

  /** BASIC is about to run. */
  void start(boolean record) {
    screen.start(record);
  }

  @Override
  public void print(String text) {
    placePicture();
    transcript.add(text);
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
    String queued = machine.answers().poll();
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
  public void note(String text) {
    if (notes.size() < MAX_NOTES && notes.add(text)) {
      placePicture();
      transcript.flushLines();
      screen.takePlace();
      frontend.show(Notes.bundle(text));
    }
  }

  /** Shows something after all that has been printed. */
  void show(Bundle bundle) {
    flush();
    screen.takePlace();
    frontend.show(bundle);
  }

  void showScreen() {
    flush();
    screen.snapshot();
  }

  /** Brings a long run's outputs up to date, and leaves no sound for an interrupt to wait on. */
  void tick() {
    placePicture();
    screen.tick();
    transcript.tick();
    machine.peripherals().speaker().catchUp();
  }

  void finishPicture() {
    placePicture();
    screen.finish();
  }

  void finish() {
    transcript.finish();
    if (paper != null) {
      frontend.show(paper.tearOff());
    }
    machine
        .peripherals()
        .speaker()
        .takeRecording()
        .ifPresent(sound -> Player.show(sound, frontend));
  }

  /** The client shows the prompt and the answer itself, so neither is printed. */
  private String ask() {
    placePicture();
    screen.refresh();
    String answer =
        frontend.ask(transcript.takePrompt()).orElseThrow(() -> new Break(Break.Reason.INTERRUPT));
    int end = answer.length();
    while (end > 0 && (answer.charAt(end - 1) == '\r' || answer.charAt(end - 1) == '\n')) {
      end--;
    }
    return answer.substring(0, end);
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
    frontend.print(text);
  }
}
