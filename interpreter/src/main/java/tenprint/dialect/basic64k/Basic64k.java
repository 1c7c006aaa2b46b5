package tenprint.dialect.basic64k;

import static tenprint.engine.tree.Exprs.constant;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tenprint.dialect.basic64k.advice.Basic64kAdvice;
import tenprint.dialect.basic64k.keywords.DataKeywords;
import tenprint.dialect.basic64k.keywords.EditingKeywords;
import tenprint.dialect.basic64k.keywords.FileKeywords;
import tenprint.dialect.basic64k.keywords.FileKeywordsOps;
import tenprint.dialect.basic64k.keywords.FlowKeywords;
import tenprint.dialect.basic64k.keywords.FunctionKeywords;
import tenprint.dialect.basic64k.keywords.FunctionKeywordsOps;
import tenprint.dialect.basic64k.keywords.InputKeywords;
import tenprint.dialect.basic64k.keywords.InputKeywordsOps;
import tenprint.dialect.basic64k.keywords.LoopKeywords;
import tenprint.dialect.basic64k.keywords.MathKeywordsOps;
import tenprint.dialect.basic64k.keywords.PrintKeywords;
import tenprint.dialect.basic64k.keywords.Rnd;
import tenprint.dialect.basic64k.keywords.RndOps;
import tenprint.dialect.basic64k.keywords.RunKeywords;
import tenprint.dialect.basic64k.keywords.StringKeywords;
import tenprint.dialect.basic64k.keywords.Terminal;
import tenprint.dialect.basic64k.keywords.TraceKeywords;
import tenprint.dialect.basic64k.keywords.VariableKeywords;
import tenprint.dialect.basic64k.syntax.Arithmetic;
import tenprint.dialect.basic64k.syntax.Checker;
import tenprint.dialect.basic64k.syntax.LineParser;
import tenprint.dialect.basic64k.syntax.Spelling;
import tenprint.dialect.basic64k.syntax.UserFunctions;
import tenprint.dialect.basic64k.values.Errors;
import tenprint.dialect.basic64k.values.Type;
import tenprint.dialect.basic64k.values.Values;
import tenprint.dialect.basic64k.values.Variables;
import tenprint.engine.advice.Advice;
import tenprint.engine.basic.Entry;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.syntax.Builtin;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Digits;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Place;
import tenprint.library.editing.StandardEditingOps;
import tenprint.library.flow.StandardTraceOps;
import tenprint.library.strings.Text;
import tenprint.library.syntax.StandardHelp;
import tenprint.machine.Clock;
import tenprint.machine.Peripherals;

/** 64K BASIC, switched on. It is a compiler: lines are checked whole before any of them runs. */
public final class Basic64k extends NumberedBasic {

  /**
   * A machine second is 100,000 statements. With slow string work, an interrupt would wait too
   * long.
   */
  private static final long POLL_PERIOD = 100 * Clock.MILLISECOND;

  /** The original's stack holds 65,535 values, operands among them; most statements need two. */
  private static final int STACK_CAPACITY = 65_533;

  private static final int CALL_SIZE = 1;
  private static final int LOOP_SIZE = 4;

  private final Variables variables = new Variables(this::recompile);
  private final Checker checker = new Checker(this, variables);
  private final DataKeywords data = new DataKeywords(program());
  private final Rnd rnd = new Rnd();
  private final Terminal terminal;
  private final TraceKeywords trace;
  private final UserFunctions functions;
  private final Vocabulary vocabulary;

  Basic64k(Peripherals peripherals) {
    super(peripherals, stackRules());
    peripherals.clock().pollEvery(POLL_PERIOD);
    terminal = new Terminal(peripherals);
    trace = new TraceKeywords(executor(), terminal);
    functions = new UserFunctions(this, variables, this::parser, trace::reach);
    vocabulary = new Vocabulary(Arithmetic.operators(), builtins(), StandardHelp::of);
  }

  private List<List<Builtin>> builtins() {
    return List.of(
        new FlowKeywords(checker).keywords(),
        new LoopKeywords().keywords(),
        new RunKeywords(this, checker, terminal, this::clear).keywords(),
        new VariableKeywords(variables).keywords(),
        new StringKeywords().keywords(),
        new PrintKeywords(terminal, advisor()).keywords(),
        data.keywords(),
        StandardEditingOps.keywords(new EditingKeywords(this, checker, terminal)),
        StandardTraceOps.keywords(trace),
        FunctionKeywordsOps.keywords(new FunctionKeywords(functions)),
        InputKeywordsOps.keywords(
            new InputKeywords(terminal, peripherals().keyboard(), executor(), advisor())),
        FileKeywordsOps.keywords(new FileKeywords(this)),
        MathKeywordsOps.keywords(),
        RndOps.keywords(rnd));
  }

  /** CLEAR. */
  private void clear() {
    functions.undefineAll();
    variables.clear();
    executor().stack().clear();
    data.rewind(0);
    rnd.reseed(peripherals().entropy());
    setResumption(null);
  }

  /** Reparses everything, because the types of names have changed. */
  private void recompile() {
    functions.reparse();
  }

  @Override
  protected void check(Listing lines) {
    checker.check(lines);
  }

  /** A number too large for a line stays in the text, where the parser refuses it. */
  @Override
  public Entry read(String typed) {
    Digits number = Digits.leading(typed, LineParser.LAST_LINE);
    if (!number.isPresent() || number.value() > LineParser.LAST_LINE) {
      return Entry.direct(stored(typed));
    }
    int start = number.end() + (Chars.at(typed, number.end()) == ' ' ? 1 : 0);
    return new Entry(number.value(), stored(typed.substring(start)));
  }

  @Override
  protected String stored(String typed) {
    return Spelling.standard(typed, clock());
  }

  @Override
  protected void edited() {
    checker.noteEdited();
    functions.undefineAll();
    executor().stack().clear();
  }

  @Override
  protected void erased() {
    variables.forget();
    functions.forget();
    clear();
    trace.troff();
  }

  /** Every program has an implied END, which a trace shows as part of its last line. */
  @Override
  protected void ended(Position end) {
    if (end == program().end()) {
      trace.reach(program().lineBefore(LineParser.LAST_LINE + 1));
      setResumption(null);
    }
  }

  /** The stack survives an error in the program, unless it is full. */
  @Override
  protected void failed(BasicError error) {
    ControlStack stack = executor().stack();
    boolean inProgram = error.place().filter(Place::isNumbered).isPresent();
    if (!inProgram || stack.used() + LOOP_SIZE > STACK_CAPACITY) {
      stack.clear();
    }
  }

  @Override
  protected void ready() {
    functions.unwind();
    terminal.finishLine();
  }

  @Override
  protected Advice advice() {
    return new Basic64kAdvice();
  }

  @Override
  protected Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  protected LineParser parser(Line line) {
    return new LineParser(line, vocabulary, this, variables, functions);
  }

  @Override
  protected String message(Failure failure, Place place) {
    return Errors.message(failure, place);
  }

  @Override
  protected ErrorCode outOfMemory() {
    return Errors.OUT_OF_MEMORY;
  }

  @Override
  protected Expr literal(Expr value) {
    return Basic64kOps.asLiteral(Values.text(value), constant(Values.isString(value)));
  }

  @Callable
  public static String asLiteral(String text, boolean isString) {
    return isString ? Type.literal(Text.of(text)) : text.strip();
  }

  @Override
  public List<Binding> bindings() {
    return Stream.concat(variables.bindings(), functions.bindings())
        .sorted(Comparator.comparing(Binding::name).thenComparing(Binding::kind))
        .toList();
  }

  @Override
  public List<Binding> lookUp(String written) {
    String name = written.toUpperCase(Locale.ROOT);
    Stream<Binding> function = functions.bindings().filter(found -> found.name().equals(name));
    return Stream.concat(variables.lookUp(name), function).toList();
  }

  private static ControlStack.Rules stackRules() {
    Failure overflow =
        Errors.stackOverflow()
            .withHint("Each GOSUB needs its RETURN, and each FOR must end at its NEXT.");
    return new ControlStack.Rules(
        STACK_CAPACITY,
        CALL_SIZE,
        LOOP_SIZE,
        overflow,
        Errors.RETURN_WITHOUT_GOSUB.because(ControlStack.MISSING_END));
  }
}
