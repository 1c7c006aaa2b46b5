package tenprint.dialect.meg4;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tenprint.dialect.meg4.advice.Meg4Advice;
import tenprint.dialect.meg4.cells.CellCompiler;
import tenprint.dialect.meg4.cells.Definitions;
import tenprint.dialect.meg4.cells.Loader;
import tenprint.dialect.meg4.cells.Runner;
import tenprint.dialect.meg4.cells.SkippedLines;
import tenprint.dialect.meg4.files.ProgramFile;
import tenprint.dialect.meg4.files.Saver;
import tenprint.dialect.meg4.files.Snapshot;
import tenprint.dialect.meg4.keywords.Builtins;
import tenprint.dialect.meg4.keywords.vectors.Tuples;
import tenprint.dialect.meg4.runtime.Body;
import tenprint.dialect.meg4.runtime.Calls;
import tenprint.dialect.meg4.runtime.Continuation;
import tenprint.dialect.meg4.runtime.Globals;
import tenprint.dialect.meg4.syntax.Arithmetic;
import tenprint.dialect.meg4.syntax.Cell;
import tenprint.dialect.meg4.syntax.Outline;
import tenprint.dialect.meg4.values.Constants;
import tenprint.dialect.meg4.values.Errors;
import tenprint.dialect.meg4.values.LiteralsOps;
import tenprint.dialect.meg4.values.StringBuffers;
import tenprint.dialect.meg4.values.Symbol;
import tenprint.engine.advice.Advice;
import tenprint.engine.basic.Basic;
import tenprint.engine.basic.SaveGuard;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.runtime.Halt;
import tenprint.engine.syntax.Builtin;
import tenprint.engine.syntax.Parser;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.text.ListingReader;
import tenprint.engine.tree.Expr;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Help;
import tenprint.interpreter.Importer;
import tenprint.interpreter.Outcome;
import tenprint.interpreter.Place;
import tenprint.interpreter.Source;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Peripherals;
import tenprint.machine.meg4.Meg4;
import tenprint.machine.meg4.media.Project;
import tenprint.machine.meg4.memory.Heap;

/** MEG-4 BASIC, switched on. Each cell is a program, which adds to the globals of those before. */
final class Meg4Basic extends Basic {
  private static final String CONT = "CONT";

  /**
   * A routine runs a million statements in a machine second, so interrupts are checked more often.
   */
  private static final long POLL_PERIOD = 50 * Clock.MILLISECOND;

  private static final ControlStack.Rules STACK =
      new ControlStack.Rules(
          Calls.DEEPEST,
          1,
          0,
          Errors.TOO_DEEP.because(
              "At most 10,000 calls may be open. A routine that calls itself needs a case in which it does not."),
          null);
  private static final Help REMARK =
      new Help(
          "REM",
          Help.Kind.STATEMENT,
          "REM remark\n' remark",
          "The rest of the line is for people to read.",
          "PRINT 60 * 60 REM seconds in an hour");

  private final Meg4 machine;
  private final Globals globals;
  private final Definitions definitions;
  private final StringBuffers buffers;
  private final Continuation continuation = new Continuation();
  private final Calls calls;
  private final CellCompiler compiler;
  private final Loader loader;
  private final Runner runner;
  private final Saver saver;
  private final Vocabulary vocabulary;
  private boolean continued;

  Meg4Basic(Peripherals peripherals) {
    super(peripherals, STACK);
    peripherals.clock().pollEvery(POLL_PERIOD);
    machine = new Meg4(peripherals);
    globals = new Globals(machine.memory());
    buffers = new StringBuffers(machine);
    calls = new Calls(executor(), machine, continuation);
    List<List<Builtin>> builtins = new ArrayList<>(Builtins.of(this, machine, globals, calls));
    builtins.add(Tuples.keywords(machine.memory()));
    vocabulary = new Vocabulary(Arithmetic.operators(), builtins);
    compiler = new CellCompiler(this, vocabulary, () -> newListing(false), globals, calls, buffers);
    loader = new Loader(machine, globals);
    definitions = new Definitions(globals, peripherals.teletype());
    runner = new Runner(this, machine, calls, continuation);
    saver = new Saver(machine, globals, vocabulary, compiler, peripherals.teletype());
  }

  @Override
  public Outcome enter(Source source) {
    continued = continuation.isPaused() && source.text().strip().equalsIgnoreCase(CONT);
    if (continued) {
      return run(continuation.takePaused());
    }
    return start(compile(source, globals), false);
  }

  @Override
  public Outcome runProgram(Source source) {
    continued = false;
    return start(compile(source, noGlobals()), true);
  }

  /** On the MEG-4, loading a program also runs it. */
  @Override
  public Outcome load(String fileName, byte[] content) {
    return runFile(fileName, content);
  }

  @Override
  public Outcome runFile(String fileName, byte[] content) {
    if (!Project.isProject(content)) {
      return runProgram(new Source(fileName, 1, reading(() -> ListingReader.decode(content))));
    }
    Project project = reading(() -> Project.read(content));
    Optional<String> program = reading(() -> ProgramFile.program(project));
    Cell cell = compile(new Source(fileName, 1, program.orElse("")), noGlobals());
    if (cell.size() > Heap.CAPACITY) {
      throw cell.outOfMemory(Heap.CAPACITY);
    }
    unsavedWork().ifPresent(work -> peripherals().teletype().note("Dropped " + work + "."));
    saver.imports().forget();
    machine.load(project);
    globals.clear();
    buffers.clear();
    project.notes().forEach(peripherals().teletype()::note);
    if (program.isEmpty()) {
      peripherals().teletype().note(ProgramFile.assetsOnly(project));
    }
    return start(cell, true);
  }

  @Override
  public byte[] save(String fileName) {
    return reporting(() -> saver.save(fileName));
  }

  @Override
  public Map<String, byte[]> programFiles() {
    return Map.of("program.png", saveOver("program.png", new byte[0]));
  }

  @Override
  public byte[] saveOver(String fileName, byte[] old) {
    return reporting(() -> saver.saveOver(new SaveGuard(fileName, old)));
  }

  @Override
  public Optional<Importer> importer() {
    return Optional.of(saver.imports());
  }

  @Override
  public Optional<String> unsavedWork() {
    return saver.imports().unsavedWork();
  }

  @Override
  protected void finishCell() {
    machine.finish();
  }

  /** Returns 0, since routines are not counted as lines. Each removed routine gets its own note. */
  @Override
  public int retract(String origin, String text) {
    definitions.retract(origin, text, () -> outline(Source.of(text)));
    if (text.isBlank()) {
      saver.forget(origin);
    }
    return 0;
  }

  @Override
  public Outcome onBehalfOf(Source command, Supplier<Outcome> work) {
    advisor().enterCell(command.origin());
    return definitions.claims().onBehalfOf(command, work);
  }

  @Override
  public void move(String from, String to, String rows) {
    definitions.claims().move(from, to, rows);
  }

  @Override
  public List<Place> storedProgram() {
    return definitions.claims().latest().stream()
        .flatMap(
            claim -> claim.value().lines().stream().map(line -> place(line).from(claim.source())))
        .toList();
  }

  @Override
  public Map<Integer, Integer> loops(Source source) {
    return outline(source).loops();
  }

  @Override
  public OptionalInt firstSkippedRow() {
    return runner
        .stoppedLine()
        .filter(line -> !continued)
        .map(line -> SkippedLines.after(line, clock()))
        .orElse(OptionalInt.empty());
  }

  @Override
  public boolean endedInSubroutine() {
    return runner.endedInRoutine();
  }

  @Override
  public Optional<Place> line(int number) {
    return Optional.empty();
  }

  @Override
  public boolean isComplete(String text) {
    return outline(Source.of(text)).isComplete();
  }

  /** A line cannot be judged alone, as it may close a block or use a name from another. */
  @Override
  public boolean parses(List<String> lines) {
    try {
      reporting(() -> compiler.parse(Source.of(String.join("\n", lines)), globals));
      return true;
    } catch (BasicError error) {
      return false;
    }
  }

  @Override
  public Optional<String> continueCommand() {
    return continuation.isPaused() ? Optional.of(CONT) : Optional.empty();
  }

  @Override
  public List<Help> keywords() {
    return Stream.of(super.keywords(), Constants.help(), List.of(REMARK))
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Help::name))
        .toList();
  }

  @Override
  public List<Binding> bindings() {
    return globals.symbols().stream().map(Symbol::binding).toList();
  }

  @Override
  public List<Binding> lookUp(String name) {
    return Stream.ofNullable(globals.symbol(name)).map(Symbol::binding).toList();
  }

  @Override
  protected Advice advice() {
    return new Meg4Advice(globals, machine.memory());
  }

  @Override
  protected Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  protected Parser parser(Line line) {
    return compiler.parser(line);
  }

  @Override
  protected String message(Failure failure, Place place) {
    return failure.code().code();
  }

  @Override
  protected ErrorCode outOfMemory() {
    return Errors.OUT_OF_MEMORY;
  }

  @Override
  protected Expr literal(Expr value) {
    return LiteralsOps.written(value);
  }

  @Override
  protected String scopeName(Position position) {
    return calls
        .openBodies()
        .filter(body -> body.contains(position.line()))
        .map(Body::name)
        .findFirst()
        .orElseGet(() -> super.scopeName(position));
  }

  @Override
  protected List<Binding> locals(int level) {
    return calls.locals(level);
  }

  /** The console calls {@code setup} and {@code loop} itself, so they count as the top level. */
  @Override
  protected int depth() {
    return super.depth() - (runner.isAtTopLevel() ? 0 : 1);
  }

  /** What a whole program is compiled against, since it replaces the globals. */
  private Globals noGlobals() {
    return new Globals(machine.memory());
  }

  private Outline outline(Source source) {
    return reporting(() -> compiler.outline(source));
  }

  private Cell compile(Source source, Globals earlier) {
    return withListing(source, () -> reporting(() -> compiler.compile(source, earlier)));
  }

  private Outcome start(Cell cell, boolean alone) {
    Snapshot before = alone ? Snapshot.EMPTY : new Snapshot(globals);
    loader.load(cell, alone);
    definitions.add(cell, alone);
    if (alone) {
      continuation.takePaused();
      saver.clear();
    }
    saver.starting(cell);
    advisor().running(cell.listing());
    boolean completed = false;
    try {
      Outcome outcome = run(runner.plan(cell));
      completed = outcome.pause().isEmpty();
      return outcome;
    } finally {
      saver.finished(cell, before, completed);
    }
  }

  private Outcome run(List<Runnable> work) {
    try {
      return new Outcome(0, 0, true, reporting(() -> runToPause(work)));
    } catch (BasicError error) {
      machine.abort();
      throw error;
    } finally {
      executor().releaseTypedCode();
    }
  }

  private Optional<Outcome.Pause> runToPause(List<Runnable> work) {
    try {
      runner.run(work);
    } catch (Halt halt) {
      if (halt.isHolding()) {
        noteHold();
      }
    } catch (Break stop) {
      machine.abort();
      return Optional.of(new Outcome.Pause(stop.reason(), continuation.pause().map(this::place)));
    }
    return Optional.empty();
  }
}
