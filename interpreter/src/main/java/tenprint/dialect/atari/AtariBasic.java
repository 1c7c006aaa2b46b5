package tenprint.dialect.atari;

import java.util.List;
import java.util.Optional;
import tenprint.dialect.atari.advice.AtariAdvice;
import tenprint.dialect.atari.files.AtariFiles;
import tenprint.dialect.atari.keywords.Builtins;
import tenprint.dialect.atari.memory.MemoryImage;
import tenprint.dialect.atari.syntax.Arithmetic;
import tenprint.dialect.atari.syntax.LineParser;
import tenprint.dialect.atari.syntax.Times;
import tenprint.dialect.atari.values.Heap;
import tenprint.dialect.atari.values.LineAddresses;
import tenprint.dialect.atari.values.NumbersOps;
import tenprint.dialect.atari.values.Variables;
import tenprint.engine.advice.Advice;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Place;
import tenprint.library.atari.FamilyBasic;
import tenprint.library.atari.files.ProgramFiles;
import tenprint.library.atari.keywords.CommonKeywords;
import tenprint.library.atari.values.Errors;
import tenprint.machine.Peripherals;

/** Atari BASIC, switched on. */
final class AtariBasic extends FamilyBasic {
  /** The frames are counted in bytes, and the heap sets the capacity to what is free. */
  private static final ControlStack.Rules STACK =
      new ControlStack.Rules(
          0,
          4,
          16,
          Errors.OUT_OF_MEMORY.because(
              "Too many GOSUBs or FORs are open. POP one before you leave it by GOTO."),
          Errors.RETURN_WITHOUT_GOSUB.because(ControlStack.MISSING_END));

  private static final String ERROR = "ERROR-   ";

  private final LineAddresses addresses = new LineAddresses();
  private final Times times;
  private final Variables variables;
  private final MemoryImage image;
  private final ProgramFiles files;
  private final CommonKeywords common;
  private final Vocabulary vocabulary;

  AtariBasic(Peripherals peripherals) {
    super(peripherals, STACK);
    Heap heap = new Heap(atari.memory(), executor().stack());
    variables = new Variables(atari.memory(), heap);
    times = new Times(this, atari.screen());
    image = new MemoryImage(this, atari, variables, heap, times, addresses);
    files = new AtariFiles(this, variables, image, channels, atari.characters());
    common = new CommonKeywords(this, atari, settings, image, channels, files, this::announceStop);
    vocabulary =
        new Vocabulary(Arithmetic.operators(), Builtins.all(this, atari.memory(), image, common));
    image.reset();
  }

  @Override
  protected Advice advice() {
    return new AtariAdvice(atari);
  }

  @Override
  protected Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  protected CommonKeywords common() {
    return common;
  }

  @Override
  protected ProgramFiles files() {
    return files;
  }

  @Override
  protected LineParser parser(Line line) {
    return new LineParser(line, this, vocabulary, variables, atari.characters(), times, addresses);
  }

  @Override
  protected Optional<BasicError> admit(Line line) {
    return line.parse()
        .error()
        .or(() -> image.enter(line) ? Optional.empty() : Optional.of(Variables.tooMany()))
        .map(failure -> error(failure, line));
  }

  @Override
  protected void starting(Listing typed) {
    image.type(typed);
  }

  @Override
  protected void erased() {
    image.forget();
    super.erased();
  }

  @Override
  protected String howToListFiles() {
    return "Check the name. The drive D: is the notebook's folder, or a disk that %load put in.";
  }

  @Override
  protected String message(Failure failure, Place place) {
    if (failure.code() == Errors.SYNTAX && place != null) {
      return place
          .text()
          .replaceFirst(place.isNumbered() ? " " : "^", place.isNumbered() ? " " + ERROR : ERROR);
    }
    boolean isAtEntry =
        failure.code() == Errors.LINE_TOO_LONG || failure.code() == Errors.TOO_MANY_VARIABLES;
    boolean inProgram = place != null && place.isNumbered() && !isAtEntry;
    return ERROR + failure.code().code() + (inProgram ? " AT LINE " + place.lineNumber() : "");
  }

  @Override
  public List<Binding> bindings() {
    return variables.bindings(atari.characters());
  }

  @Override
  protected String stopMessage(Line line) {
    return "STOPPED " + (line.isNumbered() ? " AT LINE " + line.number() : "");
  }

  @Override
  protected boolean skipsLineAtStop() {
    return true;
  }

  @Override
  protected Expr digits(Expr number) {
    return NumbersOps.shown(number);
  }
}
