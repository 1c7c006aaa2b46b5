package tenprint.dialect.gwbasic;

import static tenprint.engine.tree.Exprs.constant;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tenprint.dialect.gwbasic.advice.GwAdvice;
import tenprint.dialect.gwbasic.files.FileForm;
import tenprint.dialect.gwbasic.files.ListingFile;
import tenprint.dialect.gwbasic.files.ProgramFile;
import tenprint.dialect.gwbasic.syntax.LineParser;
import tenprint.dialect.gwbasic.values.Errors;
import tenprint.dialect.gwbasic.values.Heap;
import tenprint.dialect.gwbasic.values.NumberText;
import tenprint.dialect.gwbasic.values.Numeral;
import tenprint.dialect.gwbasic.values.ProgramArea;
import tenprint.dialect.gwbasic.values.Type;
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
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Formula;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Outcome;
import tenprint.interpreter.Place;
import tenprint.library.strings.Text;
import tenprint.machine.Peripherals;
import tenprint.machine.Teletype;
import tenprint.machine.format.FileKind;
import tenprint.machine.pc.argument.BadArgument;
import tenprint.machine.pc.font.CodePage437;

/** GW-BASIC, switched on. */
public final class GwBasic extends NumberedBasic {
  /** In bytes. It is far more than the original's 512, and does not count against FRE. */
  private static final int STACK_CAPACITY = 60_000;

  private static final int CALL_SIZE = 6;
  private static final int LOOP_SIZE = 22;

  private final Parts parts = new Parts(this);
  private final Heap heap = parts.variables.heap();

  GwBasic(Peripherals peripherals) {
    super(peripherals, stackRules());
  }

  static boolean isTokenised(byte[] content) {
    return FileKind.of(content)
        .filter(List.of(FileKind.GW_BASIC, FileKind.PROTECTED_GW_BASIC)::contains)
        .isPresent();
  }

  @Override
  public Entry read(String typed) {
    return TypedText.read(typed);
  }

  @Override
  protected String stored(String typed) {
    return TypedText.tokens(typed);
  }

  @Override
  protected String shown(Line line, int end) {
    return TypedText.shown(line, end);
  }

  @Override
  protected void starting(Listing typed) {
    typed.lines().forEach(line -> reportLosses(line.origin()));
  }

  @Override
  public void store(Entry entry, Line.Origin origin) {
    Line old = program().line(entry.number());
    int removed = old == null ? 0 : ProgramArea.sizeOf(old.text());
    int added = entry.text().isEmpty() ? 0 : ProgramArea.sizeOf(entry.text());
    int end = heap.program().end() - removed + added;
    heap.requireRoomForProgram(end);
    super.store(entry, origin);
    heap.program().setEnd(end);
    reportLosses(origin);
  }

  @Override
  protected void replacing(List<Entry> entries) {
    Map<Integer, Integer> sizes = new HashMap<>();
    entries.forEach(entry -> sizes.put(entry.number(), ProgramArea.sizeOf(entry.text())));
    heap.requireRoomForProgram(
        ProgramArea.endOf(sizes.values().stream().mapToInt(size -> size).sum()));
  }

  @Override
  protected void edited() {
    parts.state.clear();
  }

  @Override
  protected void erased() {
    parts.trace.troff();
  }

  @Override
  protected Position execute(Position start) {
    try {
      Position end = parts.events.run(start);
      if (end == program().end()) {
        parts.errors.requireResumed();
      }
      return end;
    } catch (BadArgument bad) {
      throw asFailure(bad);
    }
  }

  @Override
  protected Optional<Position> trap(Failure failure) {
    return parts.errors.trap(failure);
  }

  @Override
  protected void ended(Position end) {
    if (end == program().end()) {
      setResumption(null);
    }
  }

  @Override
  protected void failed(BasicError error) {
    executor().stack().clear();
  }

  @Override
  protected void ready() {
    parts.screen.finishLine();
  }

  @Override
  protected void finishCell() {
    parts.files.flush();
    parts.pc.beeper().finish();
  }

  /** A file from DOS is read as GW-BASIC would. Any other text is typed in, as on every machine. */
  @Override
  public Outcome load(String fileName, byte[] content) {
    if (!isOwn(content)) {
      return super.load(fileName, content);
    }
    ProgramFile file = reading(() -> ProgramFile.read(fileName, content, parts.errors));
    return reporting(
        () -> {
          parts.programs.replaceWith(file);
          parts.files.closeAll();
          return loaded(program().lines().size());
        });
  }

  @Override
  public Outcome runFile(String fileName, byte[] content) {
    if (!isOwn(content)) {
      return super.runFile(fileName, content);
    }
    load(fileName, content);
    return run();
  }

  @Override
  protected String decode(byte[] content) {
    return ListingFile.isFromDos(content)
        ? CodePage437.decode(ListingFile.decode(content))
        : super.decode(content);
  }

  /** Text in UTF-8, unless only the original's own form can hold the program. */
  @Override
  public byte[] save(String fileName) {
    return firstUntypable().isEmpty()
        ? super.save(fileName)
        : ProgramFile.write(program().lines(), FileForm.TOKENISED);
  }

  @Override
  protected void checkSave(SaveGuard guard) {
    guard.requireListingName();
    boolean wasTokenised = isTokenised(guard.old());
    if (!wasTokenised && !ListingFile.isProgram(guard.old())) {
      guard.requireOldListing();
    }
    Optional<Line> untypable = firstUntypable();
    Teletype teletype = peripherals().teletype();
    if (untypable.isPresent()) {
      teletype.note(
          "Line %d cannot be typed in again, so %s is tokenised."
              .formatted(untypable.get().number(), guard.fileName()));
    } else if (wasTokenised) {
      teletype.note(guard.fileName() + " was tokenised, and is now text. SAVE writes tokens.");
    }
  }

  @Override
  protected Advice advice() {
    return new GwAdvice();
  }

  @Override
  protected Vocabulary vocabulary() {
    return parts.context().vocabulary();
  }

  @Override
  protected LineParser parser(Line line) {
    return new LineParser(line, parts.context());
  }

  @Override
  protected String message(Failure failure, Place place) {
    return failure.code().meaning()
        + (place != null && place.isNumbered() ? " in " + place.lineNumber() : "");
  }

  @Override
  protected ErrorCode outOfMemory() {
    return Errors.OUT_OF_MEMORY;
  }

  @Override
  protected Expr literal(Expr value) {
    Expr boxed =
        value.is(Text.class) ? value : parts.context().numbers().convert(value, Numeral.class);
    return GwBasicOps.literalOf(this, constant(executor().formula(boxed)));
  }

  @Callable
  public String literalOf(Formula formula) {
    try {
      Object value = formula.asObject();
      return value instanceof Numeral number ? NumberText.written(number) : Type.literal(value);
    } catch (BadArgument bad) {
      throw asFailure(bad);
    } finally {
      parts.screen.flush();
    }
  }

  @Override
  public List<Binding> bindings() {
    return Stream.concat(parts.variables.bindings(), parts.functions.bindings())
        .sorted(Comparator.comparing(Binding::name).thenComparing(Binding::kind))
        .toList();
  }

  @Override
  public List<Binding> lookUp(String written) {
    String name = written.toUpperCase(Locale.ROOT);
    boolean isVariable = name.matches("(?!FN)[A-Z][A-Z0-9.]*[%!#$]?");
    return super.lookUp(isVariable ? parts.variables.written(parts.variables.name(name)) : name);
  }

  private Optional<Line> firstUntypable() {
    return program().lines().stream().filter(line -> !TypedText.canBeTyped(line)).findFirst();
  }

  private void reportLosses(Line.Origin origin) {
    TypedText.reportLosses(origin.typed(), parts.screen, peripherals().teletype());
  }

  private static Failure asFailure(BadArgument bad) {
    return (bad.isOverflow() ? Errors.OVERFLOW : Errors.ILLEGAL_FUNCTION_CALL)
        .because(bad.getMessage());
  }

  private static boolean isOwn(byte[] content) {
    return isTokenised(content) || ListingFile.isFromDos(content) && ListingFile.isProgram(content);
  }

  private static ControlStack.Rules stackRules() {
    return new ControlStack.Rules(
        STACK_CAPACITY,
        CALL_SIZE,
        LOOP_SIZE,
        Errors.OUT_OF_MEMORY.because("Each GOSUB needs its RETURN."),
        Errors.RETURN_WITHOUT_GOSUB.because(ControlStack.MISSING_END));
  }
}
