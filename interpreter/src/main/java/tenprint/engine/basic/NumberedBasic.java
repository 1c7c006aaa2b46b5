package tenprint.engine.basic;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import tenprint.engine.advice.hints.MistakeHints;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.runtime.Halt;
import tenprint.engine.text.ListingReader;
import tenprint.engine.tree.Callable;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Outcome;
import tenprint.interpreter.Place;
import tenprint.interpreter.Source;
import tenprint.machine.Break;
import tenprint.machine.Peripherals;

/**
 * A BASIC with a stored program of numbered lines, typed lines that run at once, and CONT.
 *
 * <p>A dialect overrides only the hooks that it needs. Each row of a cell goes first to {@link
 * #read}, and then the hooks come in these orders.
 *
 * <ul>
 *   <li>A numbered line: {@link #store}, {@link #edited}; or {@link #failed}, if it is refused.
 *   <li>A typed line or loop: {@link #check}, {@link #starting}, {@link #execute}. After a failure,
 *       {@link #trap} may send it back to {@code execute}. Then come {@link #ended} at a normal end
 *       or {@link #failed} after an error, and always {@link #ready}.
 *   <li>NEW: {@link #edited}, {@link #erased}.
 *   <li>A file: {@link #decode}, {@code read} for every row, {@link #replacing}, then as for NEW,
 *       and then as for each numbered line.
 * </ul>
 */
public abstract class NumberedBasic extends Basic {
  private final Listing program = newListing(true);

  @SuppressWarnings("this-escape") // It calls back only once there are lines.
  private final StoredLines storedLines = new StoredLines(this);

  private OptionalInt firstSkippedRow = OptionalInt.empty();
  private Listing typed;
  private Position resumption;
  private boolean endedInSubroutine;

  @SuppressWarnings("this-escape") // The program calls back only once it has lines.
  protected NumberedBasic(Peripherals peripherals, ControlStack.Rules stack) {
    super(peripherals, stack);
    program.setWatcher(storedLines);
    advisor().setProgram(program);
  }

  /**
   * Splits a typed line into its number and its text. Has no effect on the machine.
   *
   * @throws Failure if the machine would not take it
   */
  public abstract Entry read(String typed);

  /** What NEW does besides erasing the program. */
  protected void erased() {}

  /**
   * These lines are about to replace the program.
   *
   * @throws Failure if they would not fit; the old program then stays
   */
  protected void replacing(List<Entry> entries) {}

  /** A line was stored or deleted. */
  protected void edited() {}

  /** Refuses typed lines with a {@link BasicError}, which leaves a paused run as it is. */
  protected void check(Listing typed) {}

  /** A typed line, or a block of them, is about to run. */
  protected void starting(Listing typed) {}

  /** Runs until control reaches an end. A failure that this throws can be trapped. */
  protected Position execute(Position start) {
    return executor().run(start);
  }

  /** Where to go on after an error, on a machine that can trap them. */
  protected Optional<Position> trap(Failure failure) {
    return Optional.empty();
  }

  /** A run came to the end of the program or of its typed lines. */
  protected void ended(Position end) {}

  /** An error ended a run. */
  protected void failed(BasicError error) {}

  /** The machine is back at its prompt, however the run ended. */
  protected void ready() {}

  /** A line as a saved listing has it. */
  public String listed(Line line) {
    return shown(line, line.text().length());
  }

  /** A listing file's text. */
  protected String decode(byte[] content) {
    return ListingReader.decode(content);
  }

  @Override
  protected Optional<String> mistakeHint(ErrorCode code, Place typed) {
    if (typed.text().length() > MistakeHints.LONGEST_LINE) {
      return Optional.empty();
    }
    boolean isUnreadable =
        syntaxError(typed.text()).filter(own -> code.isSyntax() || own.code() == code).isPresent();
    if (!isUnreadable && !code.isTypeMismatch()) {
      return Optional.empty();
    }
    MistakeHints hints = new MistakeHints(language(), typed, this::isWellFormed);
    return isUnreadable ? hints.onSyntax() : hints.onType();
  }

  public final Listing program() {
    return program;
  }

  /** Stores or deletes a line. */
  public void store(Entry entry, Line.Origin origin) {
    if (entry.text().isEmpty()) {
      program.remove(entry.number(), entry.number());
    } else {
      program.retype(entry.number(), entry.text(), origin);
    }
    noteEdited();
  }

  /** The program was changed by more than {@link #store}. */
  public final void noteEdited() {
    resumption = null;
    edited();
  }

  /** NEW. */
  @Callable
  public final void erase() {
    program.clear();
    noteEdited();
    erased();
  }

  /** Reparses every line, for a statement such as DEFINT that changes the types of names. */
  public final void reparse() {
    program.forget();
    if (typed != null) {
      typed.forget();
    }
  }

  /** Sets where CONT goes on, or forbids it when given null. */
  public final void setResumption(Position resumption) {
    this.resumption = resumption;
  }

  /** Where CONT goes on. It can do so only once. */
  public final Optional<Position> takeResumption() {
    Optional<Position> taken = Optional.ofNullable(resumption);
    resumption = null;
    return taken;
  }

  /** Where to jump to stop at once, without {@link #ended} taking it for the program's end. */
  @Callable
  public final Position prompt() {
    return typed.end();
  }

  /** Replaces the program with a listing. If that cannot be read, the old program stays. */
  public final int replaceProgram(Source source) {
    return replaceProgram(new LineReader(this, source));
  }

  @Override
  public final Outcome enter(Source source) {
    endedInSubroutine = false;
    try {
      return storedLines.onBehalfOf(
          wholeOf(source), () -> reporting(() -> new LineReader(this, source).type()));
    } catch (BasicError error) {
      foreignNotes().explainCell(error, source, this);
      throw error;
    }
  }

  @Override
  public final Outcome runProgram(Source source) {
    endedInSubroutine = false;
    return withListing(
        source,
        () ->
            storedLines.onBehalfOf(wholeOf(source), () -> reporting(() -> replaceAndRun(source))));
  }

  @Override
  public final Outcome onBehalfOf(Source command, Supplier<Outcome> work) {
    advisor().enterCell(command.origin());
    return storedLines.onBehalfOf(command, work);
  }

  @Override
  public Outcome load(String fileName, byte[] content) {
    Source source = new Source(fileName, 1, reporting(() -> decode(content)));
    int lines = withListing(source, () -> reporting(() -> replaceProgram(source)));
    return loaded(lines);
  }

  @Override
  public Outcome runFile(String fileName, byte[] content) {
    return runProgram(new Source(fileName, 1, reading(() -> decode(content))));
  }

  /** The outcome of loading so many lines, and not running them. */
  protected static Outcome loaded(int lines) {
    return new Outcome(lines, 0, false, Optional.empty());
  }

  /** Types RUN. */
  public final Outcome run() {
    return enter(Source.of("RUN"));
  }

  @Override
  public final byte[] saveOver(String fileName, byte[] old) {
    return reporting(
        () -> {
          SaveGuard.requireProgram(hasProgram());
          checkSave(new SaveGuard(fileName, old));
          return save(fileName);
        });
  }

  /** Whether there is anything to save. */
  protected boolean hasProgram() {
    return !program.isEmpty();
  }

  /** Refuses a file that {@link #save} must not write, and notes what its format would lose. */
  protected void checkSave(SaveGuard guard) {
    guard.checkListing();
  }

  @Override
  public byte[] save(String fileName) {
    StringBuilder text = new StringBuilder();
    program.lines().forEach(line -> text.append(listed(line)).append('\n'));
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public final int retract(String origin, String text) {
    return reporting(() -> storedLines.retract(origin, text));
  }

  @Override
  public final void move(String from, String to, String rows) {
    storedLines.claims().move(from, to, rows);
  }

  @Override
  public final List<Place> storedProgram() {
    return storedLines.claims().latest().stream()
        .map(claim -> place(claim.value()).from(claim.source()))
        .toList();
  }

  @Override
  public final Map<Integer, Integer> loops(Source source) {
    return reporting(() -> new LineReader(this, source).loops());
  }

  @Override
  public final OptionalInt firstSkippedRow() {
    return firstSkippedRow;
  }

  @Override
  public final boolean endedInSubroutine() {
    return endedInSubroutine;
  }

  @Override
  public final boolean isComplete(String text) {
    return reporting(() -> new LineReader(this, Source.of(text)).isComplete());
  }

  @Override
  public Optional<String> continueCommand() {
    return Optional.of("CONT");
  }

  @Override
  public final Optional<Place> line(int number) {
    return Optional.ofNullable(program.line(number)).map(this::place);
  }

  @Override
  public final boolean isWellFormed(String typed) {
    return syntaxError(typed).isEmpty();
  }

  final void store(LineReader.Row row) {
    try {
      if (row.failure() != null) {
        throw row.failure();
      }
      Line old = program.line(row.entry().number());
      store(row.entry(), row.origin());
      advisor().stored(program.line(row.entry().number()), old);
    } catch (Failure failure) {
      BasicError error = error(failure, row.place(), row.origin());
      failed(error);
      throw error;
    }
  }

  final void setFirstSkippedRow(OptionalInt row) {
    firstSkippedRow = row;
  }

  final void runTyped(Listing lines) {
    typed = lines;
    storedLines.claims().reach(lines.lineFrom(0).origin());
    advisor().running(lines);
    check(lines);
    try {
      ended(reporting(this::runTrapping));
    } catch (Halt halt) {
      if (halt.isHolding()) {
        throw halt;
      }
    } catch (Break stop) {
      resumption = executor().position();
      throw stop;
    } catch (BasicError error) {
      resumption = null;
      failed(error);
      throw error;
    } finally {
      endedInSubroutine |= executor().stack().typedCaller() == lines;
      executor().releaseTypedCode();
      ready();
    }
  }

  /** A stop that came before anything ran leaves nothing to continue, and is passed on. */
  final Outcome.Pause pauseFor(Break stop) {
    if (resumption == null || resumption != executor().position()) {
      throw stop;
    }
    // The stop may have given up the parsing of a huge line.
    Place place = resumption.line().isParsed() ? place(resumption) : place(resumption.line());
    return new Outcome.Pause(stop.reason(), Optional.of(place));
  }

  private Optional<Failure> syntaxError(String typed) {
    try {
      return newListing(true).add(read(typed).text(), Line.Origin.NONE).parse().error();
    } catch (Failure unreadable) {
      return Optional.of(unreadable);
    }
  }

  private Position runTrapping() {
    starting(typed);
    Position next = typed.start();
    while (true) {
      try {
        return execute(next);
      } catch (Failure failure) {
        next = trap(failure).orElseThrow(() -> failure);
      }
    }
  }

  private int replaceProgram(LineReader reader) {
    List<LineReader.Row> rows = ProgramText.numberedRows(this, reader.rows());
    replacing(rows.stream().map(LineReader.Row::entry).toList());
    erase();
    BasicError first = null;
    for (LineReader.Row row : rows) {
      try {
        store(row);
      } catch (BasicError error) {
        // The old program is gone, so one bad line must not cost the lines after it.
        first = first == null ? error : first;
      }
    }
    if (first != null) {
      throw first;
    }
    return program.lines().size();
  }

  private Outcome replaceAndRun(Source source) {
    LineReader reader = new LineReader(this, source);
    if (!reader.rows().isEmpty() && reader.rows().stream().allMatch(LineReader.Row::isDirect)) {
      erase();
      return reader.type();
    }
    replaceProgram(reader);
    return run();
  }

  /** The command that holds what a source brings in, until one of its own rows runs. */
  private static Source wholeOf(Source source) {
    return new Source(source.origin(), source.firstRow(), "");
  }
}
