package tenprint.notebook.cell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Interpreter;
import tenprint.interpreter.Outcome;
import tenprint.interpreter.Source;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Language;
import tenprint.machine.Break;
import tenprint.machine.Fault;
import tenprint.notebook.check.Checks;
import tenprint.notebook.output.Outputs;
import tenprint.notebook.report.Notes;
import tenprint.notebook.report.Report;
import tenprint.notebook.source.Script;
import tenprint.notebook.source.Script.Call;
import tenprint.notebook.state.Machine;
import tenprint.notebook.state.Settings;

/** One execution of a cell: what its magics can act on, and the notes and files at its end. */
public final class Cell {
  private static final long SMALL_HEAP_BYTES = 32 << 20;

  private final Session session;
  private final Frontend frontend;
  private final String origin;
  private final Settings settings = new Settings();
  private final Exports exports;
  private Run run;
  private Tally tally = new Tally();
  private Sequencer sequencer;
  private Outcome.Pause pause;

  /** Null in a cell without {@code %expect}. */
  private Checks checks;

  public Cell(Session session, Frontend frontend, String origin) {
    this.session = session;
    this.frontend = frontend;
    this.origin = origin;
    exports = new Exports(this, frontend);
  }

  public void execute(Language.Code code) {
    run = new Run(session, frontend, settings);
    Outputs outputs;
    try {
      try {
        read(code);
        sequencer.run();
        outputs = outputs();
      } finally {
        finishRun();
      }
    } catch (RuntimeException | Error failure) {
      noteFailure();
      exports.cancel();
      throw failure;
    }
    try {
      conclude();
    } finally {
      exports.write(outputs);
    }
  }

  String origin() {
    return origin;
  }

  Session session() {
    return session;
  }

  Machine machine() {
    return session.machine();
  }

  Settings settings() {
    return settings;
  }

  /** The lines that belong to the {@code %%} magic that is running. */
  Source body() {
    return sequencer.body();
  }

  boolean isPaused() {
    return pause != null;
  }

  Exports exports() {
    return exports;
  }

  Outputs outputs() {
    return run.outputs();
  }

  /** Shows what the old machine did, and goes on with a fresh one. */
  void switchTo(Dialect dialect) {
    machine().basic().unsavedWork().ifPresent(work -> outputs().note("Dropped " + work + "."));
    finishRun();
    session.powerOn(dialect);
    returnSpareMemory();
    run = new Run(session, frontend, settings);
    if (checks != null) {
      checks.begin(machine(), outputs());
    }
    tally = new Tally();
    sequencer.forgetLoops();
  }

  /** Makes the rest of the cell's BASIC the whole program. */
  void replaceProgram() {
    sequencer.replaceProgram();
    tally.forgetLines();
  }

  /** Calls the interpreter for something that may store lines, run them, or pause. */
  void work(Function<Interpreter, Outcome> work) {
    Source command = sequencer.command();
    Supplier<Outcome> task =
        () -> run.perform(basic -> basic.onBehalfOf(command, () -> work.apply(basic)));
    Outcome outcome = checks == null ? task.get() : checks.supervise(task);
    tally.add(outcome);
    pause = outcome.pause().orElse(null);
  }

  /** A check may call the learner's function, so it needs a run that has started. */
  void check(String argument) {
    run.perform(
        basic -> {
          checks.make(argument);
          return new Outcome(0, 0, false, Optional.empty());
        });
  }

  /**
   * Applies the edits first, even if this cell then fails, as the client reports them only once.
   */
  private void read(Language.Code code) {
    for (String gone : session.edits().settle(machine().basic())) {
      tally.retracted(machine().basic().retract(gone, ""));
      tally.withdrew(machine().queues().withdraw(gone));
    }
    machine().queues().withdraw(origin);
    requireWithinLimit(code.text());
    // A long cell may be interrupted while it is still being echoed. It is then not even read.
    Script script = Script.of(frontend.isInterrupted() ? "" : code.text());
    sequencer = new Sequencer(this, frontend, script);
    if (code.cellId().isPresent() && !frontend.isInterrupted()) {
      String shown = session.edits().shownUnder(code.cellId().get(), code.text());
      tally.retracted(machine().basic().retract(origin, shown));
    }
    // Settings apply to the whole cell, wherever they stand in it.
    for (Call call : Unattended.resolve(script.calls(), frontend.canAsk())) {
      Optional<Magic> setting = Magics.named(call.name()).filter(Magic::isSetting);
      setting.ifPresentOrElse(
          magic -> magic.call(this, call.argument()), () -> sequencer.add(call));
    }
    if (!sequencer.checks().isEmpty()) {
      checks = new Checks(sequencer.checks(), settings);
      checks.begin(machine(), outputs());
    }
  }

  /** The JVM returns memory to the system only in a full collection, which may never happen. */
  private static void returnSpareMemory() {
    if (Runtime.getRuntime().totalMemory() > SMALL_HEAP_BYTES) {
      System.gc();
    }
  }

  private void finishRun() {
    Run finished = run;
    run = null;
    if (finished != null) {
      if (checks != null) {
        tally.withdrew(checks.end());
      }
      finished.finish();
    }
  }

  /** What a failed cell queued was meant for the part of it that did not run. */
  private void noteFailure() {
    if (!frontend.isInterrupted()) {
      tally.withdrew(machine().queues().withdraw(origin));
    }
    tally.losses().map(Notes::bundle).ifPresent(frontend::show);
  }

  /** An interrupt is an error, so that it also stops a Run All. The other pauses are not. */
  private void conclude() {
    if (frontend.isInterrupted()) {
      noteFailure();
      Optional<String> resume =
          pause == null ? Optional.empty() : machine().basic().continueCommand();
      throw Report.interrupt(
              Optional.ofNullable(pause).flatMap(Outcome.Pause::place), resume, origin)
          .toKernelError();
    }
    tally.note(machine().queues().waiting()).map(Notes::bundle).ifPresent(frontend::show);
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
        + machine().basic().continueCommand().map(command -> " " + command + " goes on.").orElse("")
        + sequencer.skippedNote();
  }

  private static void requireWithinLimit(String text) {
    int limit = Source.MAX_BYTES;
    if (text.length() > limit || text.getBytes(UTF_8).length > limit) {
      throw new Fault("Cell too large", "A cell may hold at most 4 MB. Nothing in it was run.");
    }
  }
}
