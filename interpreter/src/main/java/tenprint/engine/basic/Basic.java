package tenprint.engine.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tenprint.engine.advice.Advice;
import tenprint.engine.advice.Advisor;
import tenprint.engine.advice.Language;
import tenprint.engine.advice.hints.TypoHints;
import tenprint.engine.compiler.BytecodeCompiler;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Limit;
import tenprint.engine.error.Span;
import tenprint.engine.evaluator.StmtEvaluator;
import tenprint.engine.foreign.Grammar;
import tenprint.engine.program.Instruction;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Parse;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.runtime.Executor;
import tenprint.engine.runtime.Halt;
import tenprint.engine.syntax.Parser;
import tenprint.engine.syntax.Token;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Help;
import tenprint.interpreter.Interpreter;
import tenprint.interpreter.Observer;
import tenprint.interpreter.Place;
import tenprint.interpreter.Source;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.Peripherals;

/**
 * What every dialect's interpreter has: an executor, errors with their places, and an observer.
 *
 * <p>The hooks here answer questions, and may be called at any time. A line's text goes through
 * {@link #stored} when it is typed, to a {@link #parser} when it is first needed, and through
 * {@link #shown} whenever the user sees it. {@link #message} words an error. {@link #literal},
 * {@link #scopeName}, {@link #locals} and {@link #depth} serve the debugger.
 */
public abstract class Basic implements Interpreter, Grammar {
  private final Peripherals peripherals;
  private final Executor executor;
  private final Consumer<Position> watcher = this::notifyObserver;
  private final HeapGuard heapGuard = new HeapGuard();
  private Observer observer;
  private ForeignNotes foreignNotes;
  private Language language;
  private Advisor advisor;

  protected Basic(Peripherals peripherals, ControlStack.Rules stack) {
    this.peripherals = peripherals;
    Clock clock = peripherals.clock();
    executor =
        new Executor(
            clock,
            stack,
            owner -> new StmtEvaluator(owner, maxDepth()),
            new BytecodeCompiler(clock));
  }

  /** The evaluator needs under 1 KB of stack for each level. */
  private static int maxDepth() {
    return (int) (STACK_BYTES / 1024);
  }

  protected abstract Vocabulary vocabulary();

  protected abstract Parser parser(Line line);

  /** The machine's own message for an error. The place is null if it has none. */
  protected abstract String message(Failure failure, Place place);

  protected abstract ErrorCode outOfMemory();

  /** Turns a value into a {@code String}: the literal that would be typed for it. */
  protected abstract Expr literal(Expr value);

  /** The dialect's rules for warnings, and its words for hints. It is asked once. */
  protected Advice advice() {
    return new Advice() {};
  }

  /** The hint for an error that comes from a known mistake, such as != for "not equal". */
  protected Optional<String> mistakeHint(ErrorCode code, Place typed) {
    return Optional.empty();
  }

  /** What {@link #finish} does besides giving the warnings. */
  protected void finishCell() {}

  /** Typed text as a line keeps it. */
  protected String stored(String typed) {
    return typed;
  }

  /** A line as the user should see it, up to an index in its text. */
  protected String shown(Line line, int end) {
    return (line.isNumbered() ? line.number() + " " : "") + line.text().substring(0, end);
  }

  /** What a call stack calls the routine or line that a position is in. */
  protected String scopeName(Position position) {
    return position.line().isNumbered() ? "line " + position.line().number() : "cell";
  }

  /** The local variables of an open call; level 0 is the innermost. */
  protected List<Binding> locals(int level) {
    return List.of();
  }

  /** How many calls the program itself has open. */
  protected int depth() {
    return executor.stack().calls();
  }

  public final Peripherals peripherals() {
    return peripherals;
  }

  public final Clock clock() {
    return peripherals.clock();
  }

  public final Executor executor() {
    return executor;
  }

  @Override
  public final void finish() {
    try {
      finishCell();
    } finally {
      advisor().endCell();
    }
  }

  @Override
  public final void setWarnings(boolean on) {
    advisor().setOn(on);
  }

  public final Language language() {
    if (language == null) {
      language = new BasicLanguage(this, advice());
    }
    return language;
  }

  public final Advisor advisor() {
    if (advisor == null) {
      advisor = new Advisor(this::language, peripherals.teletype(), executor);
    }
    return advisor;
  }

  @Override
  public List<Help> keywords() {
    return vocabulary().help();
  }

  @Override
  public List<Binding> lookUp(String name) {
    return bindings().stream().filter(binding -> binding.name().equalsIgnoreCase(name)).toList();
  }

  @Override
  public final String evaluate(String expression) {
    Position paused = executor.position();
    try {
      return reporting(() -> (String) executor.formula(parseLiteral(expression)).asObject());
    } catch (Halt halt) {
      return "";
    } finally {
      executor.moveTo(paused);
    }
  }

  @Override
  public final void observe(Observer observer) {
    this.observer = observer;
    executor.setWatching(watcher, observer != null);
  }

  @Override
  public final List<Binding.Scope> callStack() {
    List<Binding.Scope> scopes = new ArrayList<>();
    for (Position at : openPositions()) {
      scopes.add(new Binding.Scope(scopeName(at), place(at), locals(scopes.size())));
    }
    return scopes;
  }

  @Override
  public final List<Place> listing(int level) {
    return openPositions().get(level).line().listing().lines().stream().map(this::place).toList();
  }

  @Override
  public final List<Place> silentLinesAbove() {
    return Stream.iterate(executor.position().line(), Objects::nonNull, Line::previous)
        .skip(1)
        .takeWhile(
            line -> line.parse().instructions().stream().noneMatch(Instruction::opensStatement))
        .map(this::place)
        .toList();
  }

  /** Stops in the debugger, if one is on. */
  public final void breakpoint() {
    if (observer != null) {
      observer.breakpoint(place(executor.position()));
    }
  }

  /** A parser at the start of some text that is no line, such as an answer to a prompt. */
  public final Parser parserOf(String typed) {
    return parser(newListing(false).add(stored(typed), Line.Origin.NONE));
  }

  /** Checks that the heap has room to read or parse a line. */
  public final void admit(String line) {
    heapGuard.admit(line);
  }

  /** Parses lines before they are needed, unless an interrupt comes first. */
  public final void parseAll(Listing lines) {
    for (Line line : lines.lines()) {
      line.parse();
      peripherals.clock().heedInterrupt();
    }
  }

  public final Place place(Position position) {
    return place(position.line(), position.instruction().span());
  }

  public final Place place(Line line) {
    return place(line, new Span(0, line.text().length()));
  }

  public final Place place(Line line, Span span) {
    int length = line.text().length();
    return new Place(
        line.origin().source(),
        line.origin().row(),
        line.isNumbered() ? line.number() : Place.UNNUMBERED,
        shown(line, length),
        shown(line, Math.min(span.start(), length)).length(),
        shown(line, Math.min(span.end(), length)).length());
  }

  /** Words an error that was found in a line. */
  public final BasicError error(Failure failure, Line line) {
    return error(failure, line, failure.span().orElse(new Span(0, line.text().length())));
  }

  /** Words an error at the instruction that is running, if one is. */
  public final BasicError error(Failure failure) {
    Position at = executor.position();
    if (at == null || at.isEnd()) {
      return error(failure, null, Line.Origin.NONE);
    }
    return error(failure, at.line(), failure.span().orElse(at.instruction().span()));
  }

  private BasicError error(Failure failure, Line line, Span span) {
    return error(
        failure, place(line, span), line.origin(), advisor().explain(failure.code(), line, span));
  }

  final BasicError error(Failure failure, Place place, Line.Origin origin) {
    advisor().noteFailure();
    return error(failure, place, origin, Optional.empty());
  }

  /** The hint for an error, from the line as it was typed. The place is null if it has none. */
  final Optional<String> hint(Failure failure, Place place, String typed) {
    boolean isSyntax = failure.code().isSyntax();
    TypoHints hints =
        new TypoHints(
            this,
            this::parserOf,
            place == null ? null : TypedPlace.of(place, typed).orElse(place),
            isSyntax);
    return hints
        .inNumber()
        .or(
            () ->
                place == null
                    ? Optional.empty()
                    : mistakeHint(failure.code(), TypedPlace.roughly(place, typed)))
        .or(failure::hint)
        .or(isSyntax ? hints::inWords : Optional::empty);
  }

  /**
   * @param cause the mistake that a rule for warnings has found there, which is the best hint
   */
  private BasicError error(
      Failure failure, Place place, Line.Origin origin, Optional<String> cause) {
    ErrorCode code = failure.code();
    String message = code instanceof Limit ? code.code() : message(failure, place);
    Optional<Place> typed =
        Optional.ofNullable(place).flatMap(at -> TypedPlace.of(at, origin.typed()));
    Optional<String> hint = cause.or(() -> hint(failure, place, origin.typed()));
    Place shown = typed.map(at -> TypedPlace.shown(place, at)).orElse(place);
    return new BasicError(message, code.meaning(), shown, hint.orElse(null));
  }

  @Override
  public boolean isWellFormed(String typed) {
    return parserOf(typed).parse().error().isEmpty();
  }

  /** Reads or runs a listing. If that fails, a note says whether it is for another BASIC. */
  public final <T> T withListing(Source listing, Supplier<T> work) {
    try {
      return work.get();
    } catch (BasicError | Failure error) {
      foreignNotes().explain(error, listing);
      throw error;
    }
  }

  final ForeignNotes foreignNotes() {
    if (foreignNotes == null) {
      foreignNotes = new ForeignNotes(this);
    }
    return foreignNotes;
  }

  protected final Listing newListing(boolean numbered) {
    return new Listing(numbered, this::parse, executor::noteEdit);
  }

  /**
   * Runs some work, and turns any exception into a {@link BasicError} at the running instruction.
   */
  protected final <T> T reporting(Supplier<T> work) {
    executor.moveTo(null);
    heapGuard.startCommand();
    try {
      return work.get();
    } catch (Failure failure) {
      throw error(failure);
    } catch (Fault fault) {
      throw new BasicError(fault.getMessage(), fault.title(), runningPlace(), null);
    } catch (StackOverflowError | OutOfMemoryError exhausted) {
      throw error(outOfMemory().raise());
    }
  }

  /** The same, for work that parses a file: its errors are marked as unreadable input. */
  protected final <T> T reading(Supplier<T> work) {
    try {
      return reporting(work);
    } catch (BasicError error) {
      throw error.asUnreadable();
    }
  }

  /** Says why a run ended at a line that only jumps to itself. */
  protected final void noteHold() {
    Line line = executor.position().line();
    String which = line.isNumbered() ? "Line " + line.number() : "A line";
    peripherals.teletype().note(which + " only jumps to itself, so the cell ends there.");
  }

  private List<Position> openPositions() {
    List<Position> positions = new ArrayList<>(executor.stack().callers());
    positions.add(0, executor.position());
    positions.removeIf(position -> position == null || position.isEnd());
    return positions;
  }

  private Parse parse(Line line) {
    heapGuard.admit(line.text());
    Parser parser = parser(line);
    parser.setInterruptCheck(peripherals.clock()::heedInterrupt);
    return parser.parse();
  }

  private Expr parseLiteral(String expression) {
    Parser parser = parserOf(expression);
    parser.setInterruptCheck(peripherals.clock()::heedInterrupt);
    Expr value = parser.expression();
    if (!parser.at(Token.Kind.END)) {
      throw parser.expected(":");
    }
    return literal(value);
  }

  private Place runningPlace() {
    Position at = executor.position();
    return at == null || at.isEnd() ? null : place(at);
  }

  private void notifyObserver(Position position) {
    observer.before(place(position), position.index() == 0, depth());
  }
}
