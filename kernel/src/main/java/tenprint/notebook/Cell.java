package tenprint.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Interpreter;
import tenprint.interpreter.Outcome;
import tenprint.interpreter.Source;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Language;
import tenprint.machine.Break;
import tenprint.machine.Fault;
import tenprint.notebook.Script.Call;

/** One execution of a cell: its magics and its BASIC in order, until one fails or pauses. */
final class Cell {
  /** How the origin of a line that came from a cell starts. */
  static final String ORIGIN = "cell:";

  private final Notebook notebook;
  private final Frontend frontend;
  private final String origin;
  private final Settings settings = new Settings();
  private Run run;
  private Tally tally = new Tally();
  private Script script;
  private int nextLine;
  private boolean replacesProgram;
  private Outcome.Pause pause;

  Cell(Notebook notebook, Frontend frontend, String origin) {
    this.notebook = notebook;
    this.frontend = frontend;
    this.origin = origin;
  }

  void execute(Language.Code code) {
    requireWithinLimit(code.text());
    // A long cell may be interrupted while it is still being echoed. It is then not even read.
    script = Script.of(frontend.isInterrupted() ? "" : code.text());
    List<Call> steps = applySettings();
    run = new Run(notebook, frontend, settings);
    try {
      retractStaleLines(code);
      perform(steps);
    } finally {
      finishRun();
    }
    conclude();
  }

  Notebook notebook() {
    return notebook;
  }

  Machine machine() {
    return notebook.machine();
  }

  Settings settings() {
    return settings;
  }

  Outputs outputs() {
    return run.outputs();
  }

  /** Shows what the old machine did, and goes on with a fresh one. */
  void switchTo(Dialect dialect) {
    finishRun();
    notebook.powerOn(dialect);
    run = new Run(notebook, frontend, settings);
    tally = new Tally();
  }

  /** Makes the rest of the cell's BASIC the whole program. */
  void replaceProgram() {
    replacesProgram = true;
    tally = new Tally();
  }

  /** Gives the interpreter work that may store lines, run, or be paused. */
  void work(Function<Interpreter, Outcome> work) {
    Outcome outcome = run.perform(work);
    tally.add(outcome);
    pause = outcome.pause().orElse(null);
  }

  /** Magics for the whole cell count wherever they stand. Returns the other calls. */
  private List<Call> applySettings() {
    List<Call> steps = new ArrayList<>();
    for (Call call : script.calls()) {
      Optional<Magic> setting = Magics.named(call.name()).filter(Magic::isSetting);
      setting.ifPresentOrElse(magic -> magic.call(this, call.argument()), () -> steps.add(call));
    }
    return steps;
  }

  private void retractStaleLines(Language.Code code) {
    for (String deleted : code.deletedCells()) {
      tally.retracted(machine().basic().retract(ORIGIN + deleted, ""));
    }
    if (code.cellId().isPresent() && !frontend.isInterrupted()) {
      tally.retracted(machine().basic().retract(origin, script.basic()));
    }
  }

  /** A magic in the midst of one program cannot split it, and so goes before it. */
  private void perform(List<Call> steps) {
    int end = script.endOfBasic();
    for (Call call : steps) {
      boolean isOneProgram = replacesProgram || machine().dialect().hasFrameLoop();
      if (!isOneProgram || call.index() >= end) {
        enterUpTo(call.index());
      }
      if (isStopped()) {
        return;
      }
      Magics.require(call.name()).call(this, call.argument());
    }
    enterUpTo(script.lines().size());
  }

  private void enterUpTo(int end) {
    while (nextLine < end && script.isBlank(nextLine)) {
      nextLine++;
    }
    if (isStopped() || nextLine >= end && !replacesProgram) {
      return;
    }
    Source source = new Source(origin, nextLine + 1, script.basic(nextLine, end));
    boolean whole = replacesProgram;
    nextLine = end;
    replacesProgram = false;
    work(basic -> whole ? basic.runProgram(source) : basic.enter(source));
  }

  private boolean isStopped() {
    return pause != null || frontend.isInterrupted();
  }

  private void finishRun() {
    Run finished = run;
    run = null;
    if (finished != null) {
      finished.finish();
    }
  }

  /** An interrupt is an error, so that it also stops a Run All. The other pauses are not. */
  private void conclude() {
    if (frontend.isInterrupted()) {
      Optional<String> resume =
          pause == null ? Optional.empty() : machine().basic().continueCommand();
      throw Report.interrupt(
              Optional.ofNullable(pause).flatMap(Outcome.Pause::place), resume, origin)
          .toKernelError();
    }
    tally.remark().map(Notes::bundle).ifPresent(frontend::show);
    if (pause != null) {
      frontend.show(Notes.bundle(pauseNote()));
    } else if (!settings.isDefault() && !tally.hasWorked()) {
      frontend.show(Notes.bundle("This magic acts on its own cell. Put it above the code to run."));
    }
  }

  private String pauseNote() {
    String advice =
        pause.reason() == Break.Reason.NO_KEYS
            ? " Queue keys with %keys, or press them live with %play."
            : "";
    return Notes.paused(pause)
        + advice
        + machine()
            .basic()
            .continueCommand()
            .map(command -> " " + command + " goes on.")
            .orElse("");
  }

  private static void requireWithinLimit(String text) {
    int limit = Source.MAX_BYTES;
    if (text.length() > limit || text.getBytes(UTF_8).length > limit) {
      throw new Fault("Cell too large", "A cell may hold at most 4 MB. Nothing in it was run.");
    }
  }
}
