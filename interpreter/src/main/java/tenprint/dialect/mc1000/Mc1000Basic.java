package tenprint.dialect.mc1000;

import static tenprint.machine.mc1000.board.SystemVariables.COMMA_WIDTH;
import static tenprint.machine.mc1000.board.SystemVariables.JP;
import static tenprint.machine.mc1000.board.SystemVariables.POS;
import static tenprint.machine.mc1000.board.SystemVariables.PROGRAM_START;
import static tenprint.machine.mc1000.board.SystemVariables.STACK_TOP;
import static tenprint.machine.mc1000.board.SystemVariables.STRINGS_TOP;
import static tenprint.machine.mc1000.board.SystemVariables.USR_ADDRESS;
import static tenprint.machine.mc1000.board.SystemVariables.WIDTH;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tenprint.dialect.mc1000.advice.Mc1000Advice;
import tenprint.dialect.mc1000.files.ListingFile;
import tenprint.dialect.mc1000.files.TapeFile;
import tenprint.dialect.mc1000.keywords.DataKeywords;
import tenprint.dialect.mc1000.keywords.EditingKeywords;
import tenprint.dialect.mc1000.keywords.FileKeywords;
import tenprint.dialect.mc1000.keywords.FileKeywordsOps;
import tenprint.dialect.mc1000.keywords.FlowKeywords;
import tenprint.dialect.mc1000.keywords.FunctionKeywords;
import tenprint.dialect.mc1000.keywords.FunctionKeywordsOps;
import tenprint.dialect.mc1000.keywords.GraphicsKeywords;
import tenprint.dialect.mc1000.keywords.GraphicsKeywordsOps;
import tenprint.dialect.mc1000.keywords.InputKeywords;
import tenprint.dialect.mc1000.keywords.InputKeywordsOps;
import tenprint.dialect.mc1000.keywords.LoopKeywords;
import tenprint.dialect.mc1000.keywords.MachineCodeKeywords;
import tenprint.dialect.mc1000.keywords.MachineCodeKeywordsOps;
import tenprint.dialect.mc1000.keywords.MathKeywords;
import tenprint.dialect.mc1000.keywords.MathKeywordsOps;
import tenprint.dialect.mc1000.keywords.MemoryKeywords;
import tenprint.dialect.mc1000.keywords.MemoryKeywordsOps;
import tenprint.dialect.mc1000.keywords.PrintKeywords;
import tenprint.dialect.mc1000.keywords.RunKeywords;
import tenprint.dialect.mc1000.keywords.SoundKeywords;
import tenprint.dialect.mc1000.keywords.SoundKeywordsOps;
import tenprint.dialect.mc1000.keywords.StringKeywords;
import tenprint.dialect.mc1000.keywords.StringKeywordsOps;
import tenprint.dialect.mc1000.keywords.Terminal;
import tenprint.dialect.mc1000.keywords.TraceKeywords;
import tenprint.dialect.mc1000.keywords.TraceKeywordsOps;
import tenprint.dialect.mc1000.keywords.VariableKeywords;
import tenprint.dialect.mc1000.memory.BasicEntries;
import tenprint.dialect.mc1000.memory.Game;
import tenprint.dialect.mc1000.memory.MachineCalls;
import tenprint.dialect.mc1000.memory.MemoryImage;
import tenprint.dialect.mc1000.memory.ProgramImage;
import tenprint.dialect.mc1000.syntax.Arithmetic;
import tenprint.dialect.mc1000.syntax.Lexer;
import tenprint.dialect.mc1000.syntax.LineParser;
import tenprint.dialect.mc1000.syntax.LineSearch;
import tenprint.dialect.mc1000.syntax.Tokens;
import tenprint.dialect.mc1000.values.Errors;
import tenprint.dialect.mc1000.values.StringSpace;
import tenprint.dialect.mc1000.values.StringSpaceOps;
import tenprint.dialect.mc1000.values.Text;
import tenprint.dialect.mc1000.values.Variables;
import tenprint.engine.advice.Advice;
import tenprint.engine.basic.Entry;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.basic.SaveGuard;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.syntax.Builtin;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Parser;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Outcome;
import tenprint.interpreter.Place;
import tenprint.library.flow.StandardRunOps;
import tenprint.library.syntax.StandardHelp;
import tenprint.machine.Peripherals;
import tenprint.machine.mc1000.Mc1000;
import tenprint.machine.mc1000.board.Memory;
import tenprint.machine.mc1000.tape.Tape;

/** The MC1000's BASIC, switched on. */
final class Mc1000Basic extends NumberedBasic {
  private static final int GOSUB_BYTES = 5;
  private static final int FOR_BYTES = 16;
  private static final int TOP = 48_895;
  private static final int STRING_SPACE = 512;
  private static final String BANNER = "MC-1000 CCE COLOR COMPUTER  \r\n47386 BYTES\r\n";

  private final Mc1000 machine;
  private final Memory memory;
  private final Variables variables = new Variables(executor());
  private final LineSearch lineSearch = new LineSearch(program());
  private final MathKeywords maths = new MathKeywords();
  private final Game game;
  private final DataKeywords data;
  private final Terminal terminal;
  private final MemoryImage image;
  private final TraceKeywords trace;
  private final MachineCalls calls;
  private final TapeFile tapes;

  private final Vocabulary vocabulary;

  Mc1000Basic(Peripherals peripherals) {
    super(peripherals, stackRules());
    machine = new Mc1000(peripherals);
    machine.keyLatch().follow(executor()::position);
    memory = machine.memory();
    terminal = new Terminal(machine, peripherals);
    trace = new TraceKeywords(this, memory, terminal);
    image =
        new MemoryImage(
            this,
            memory,
            variables,
            new MemoryImage.Hooks(this::writeDataPointer, this::dataPointerPoked, trace::update));
    data = new DataKeywords(this, memory, image.program(), variables.strings(), lineSearch);
    calls = new MachineCalls(this, machine, variables, image, this::newEntries);
    game = new Game(this, machine.cassette(), calls, image, this::reset);
    tapes = new TapeFile(this, memory, image.program(), this::replacing);

    vocabulary =
        new Vocabulary(Arithmetic.operators(variables.strings()), builtins(), StandardHelp::of);
    initialise();
  }

  private List<List<Builtin>> builtins() {
    StringSpace strings = variables.strings();
    RunKeywords run = new RunKeywords(this, terminal, calls, this::clear);
    return List.of(
        new FlowKeywords(trace).keywords(),
        new LoopKeywords().keywords(),
        new EditingKeywords(this, terminal, this::restart).keywords(),
        new VariableKeywords(variables, memory, clock(), run).keywords(),
        new PrintKeywords(machine, terminal, strings).keywords(),
        data.keywords(),
        StandardRunOps.keywords(run),
        TraceKeywordsOps.keywords(trace),
        FunctionKeywordsOps.keywords(new FunctionKeywords(this, variables)),
        MathKeywordsOps.keywords(maths),
        StringKeywordsOps.keywords(new StringKeywords(strings)),
        InputKeywordsOps.keywords(new InputKeywords(terminal, strings)),
        FileKeywordsOps.keywords(
            new FileKeywords(this, machine.cassette(), tapes, image.values(), game)),
        GraphicsKeywordsOps.keywords(new GraphicsKeywords(machine)),
        SoundKeywordsOps.keywords(new SoundKeywords(machine)),
        MemoryKeywordsOps.keywords(new MemoryKeywords(machine, image, clock())),
        MachineCodeKeywordsOps.keywords(new MachineCodeKeywords(calls)));
  }

  private BasicEntries newEntries() {
    return new BasicEntries(this, machine, image.strings(), this::restart, game);
  }

  private void writeDataPointer() {
    data.publish();
  }

  private void dataPointerPoked() {
    data.notePoked();
  }

  private static ControlStack.Rules stackRules() {
    Failure full = Errors.FM.because("The stack is full: each GOSUB needs its RETURN.");
    Failure noGosub = Errors.RG.because(ControlStack.MISSING_END);
    return new ControlStack.Rules(0, GOSUB_BYTES, FOR_BYTES, full, noGosub);
  }

  /** CLEAR, which RUN, NEW and every edit also do. */
  private void clear() {
    int top = memory.getWord(STRINGS_TOP);
    variables.clear(image.program().end(), memory.getWord(STACK_TOP), top);
    image.strings().reset(top);
    data.rewind(0);
    setResumption(null);
  }

  /** EXIT. */
  private void restart() {
    reset();
    terminal.print(BANNER);
  }

  /** A cold start, without the banner. */
  private void reset() {
    game.forget();
    machine.restart();
    initialise();
  }

  private void initialise() {
    memory.setWord(STRINGS_TOP, TOP);
    memory.setWord(STACK_TOP, TOP - STRING_SPACE);
    memory.setWord(PROGRAM_START, ProgramImage.USUAL_START);
    memory.set(USR_ADDRESS - 1, JP);
    memory.setWord(USR_ADDRESS, MachineCalls.NO_USR);
    memory.set(WIDTH, Text.LONGEST);
    memory.set(COMMA_WIDTH, Text.LONGEST);
    memory.set(POS, 0);
    terminal.turnOn();
    image.setWatching(true);
    maths.reset();
    trace.update();
    erase();
  }

  @Override
  public Entry read(String typed) {
    int start = Chars.skipBlanks(typed, 0);
    if (!Chars.isDigit(Chars.at(typed, start))) {
      return Entry.direct(stored(typed));
    }
    int end = Lexer.endOfDigits(typed, start);
    return new Entry(Lexer.digits(typed, start, end), stored(typed.substring(end)));
  }

  @Override
  protected String stored(String typed) {
    return Tokens.stored(typed, clock());
  }

  @Override
  protected String shown(Line line, int end) {
    String text = Tokens.spell(line.text().substring(0, end), "", ListingFile::visible);
    return line.isNumbered() ? line.number() + " " + text : text;
  }

  @Override
  public void store(Entry entry, Line.Origin origin) {
    game.quit();
    Line old = program().line(entry.number());
    if (old == null && entry.text().isEmpty()) {
      throw Errors.LI.because("A number alone deletes its line, and there is none.");
    }
    int growth =
        ProgramImage.bytes(entry.text()) - ProgramImage.bytes(old == null ? "" : old.text());
    if (growth > 0) {
      requireRoom(image.program().end() + growth);
    }
    image.program().grow(growth);
    super.store(entry, origin);
  }

  @Override
  protected void replacing(List<Entry> entries) {
    game.quit();
    Map<Integer, Integer> sizes = new HashMap<>();
    entries.forEach(entry -> sizes.put(entry.number(), ProgramImage.bytes(entry.text())));
    int bytes = sizes.values().stream().mapToInt(Integer::intValue).sum();
    requireRoom(ProgramImage.USUAL_START + bytes + ProgramImage.END_BYTES);
    memory.setWord(PROGRAM_START, ProgramImage.USUAL_START);
  }

  private void requireRoom(int end) {
    int excess = end + Variables.MARGIN - memory.getWord(STACK_TOP);
    if (excess > 0) {
      String hint = "The program is " + excess + " bytes too large for memory.";
      boolean reserved = memory.getWord(STACK_TOP) < TOP - STRING_SPACE;
      throw Errors.FM.because(reserved ? hint + " CLEAR 512,48895 frees it all." : hint);
    }
  }

  @Override
  protected void edited() {
    clear();
  }

  @Override
  protected void erased() {
    image.program().erase();
    clear();
  }

  @Override
  protected void starting(Listing typed) {
    game.quitUnlessContinued(typed);
    variables.strings().dropTemporaries();
    variables.searches().startRun();
  }

  /** After the last line, CONT does nothing. */
  @Override
  protected void ended(Position end) {
    if (end == program().end()) {
      setResumption(end);
    }
    terminal.closeLine();
  }

  @Override
  protected void failed(BasicError error) {
    executor().stack().clear();
    data.undoUnfinishedRead();
    setResumption(null);
    if (!game.isLoaded()) {
      terminal.closeLine();
    }
  }

  @Override
  protected void ready() {
    if (!game.isLoaded()) {
      terminal.ready();
    }
  }

  @Override
  protected void finishCell() {
    if (!game.isLoaded()) {
      machine.player().finish();
    }
  }

  @Override
  protected String decode(byte[] content) {
    return ListingFile.read(super.decode(content), peripherals());
  }

  @Override
  public Outcome load(String fileName, byte[] content) {
    return Tape.isTape(fileName) ? loadTape(fileName, content) : super.load(fileName, content);
  }

  @Override
  public Outcome runFile(String fileName, byte[] content) {
    if (!Tape.isTape(fileName)) {
      return super.runFile(fileName, content);
    }
    Outcome outcome = loadTape(fileName, content);
    return outcome.ran() ? outcome : run();
  }

  private Outcome loadTape(String fileName, byte[] content) {
    Tape tape = reading(() -> Tape.fromFile(fileName, content, clock()));
    if (tape.isGame()) {
      return game.play(tape);
    }
    int lines = reading(() -> tapes.install(tape, fileName));
    return TapeFile.startsItself(tape) ? run() : loaded(lines);
  }

  @Override
  public Map<String, byte[]> programFiles() {
    return game.isLoaded() ? Map.of("game.cas", game.toCas()) : super.programFiles();
  }

  @Override
  protected boolean hasProgram() {
    return !game.isLoaded() && super.hasProgram();
  }

  @Override
  protected void checkSave(SaveGuard guard) {
    if (Tape.isTape(guard.fileName())) {
      tapes.checkProgramSave(guard);
    } else {
      super.checkSave(guard);
    }
  }

  @Override
  public byte[] save(String fileName) {
    game.quit();
    return Tape.isTape(fileName)
        ? tapes.write(fileName)
        : ListingFile.write(program().lines()).getBytes(StandardCharsets.UTF_8);
  }

  @Override
  protected Advice advice() {
    return new Mc1000Advice();
  }

  @Override
  protected Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  protected Parser parser(Line line) {
    return new LineParser(line, vocabulary, this, variables, lineSearch);
  }

  /** If the error has a detail, that is the line number to report in place of the running one. */
  @Override
  protected String message(Failure failure, Place place) {
    Optional<String> running =
        Optional.ofNullable(place).filter(Place::isNumbered).map(at -> "" + at.lineNumber());
    String where = failure.detail().or(() -> running).map(line -> " EM " + line).orElse("");
    return "?" + failure.code().code() + " ERRO" + where;
  }

  @Override
  protected ErrorCode outOfMemory() {
    return Errors.FM;
  }

  @Override
  protected Expr literal(Expr value) {
    Expr used =
        value.is(Text.class)
            ? StringSpaceOps.release(variables.strings(), value)
            : Arithmetic.number(value);
    return Exprs.sequence(
        StringSpaceOps.dropTemporaries(variables.strings()), BindingsOps.literal(used));
  }

  @Override
  public List<Binding> bindings() {
    return Bindings.of(variables);
  }

  @Override
  public List<Binding> lookUp(String name) {
    return Bindings.named(variables, name);
  }
}
