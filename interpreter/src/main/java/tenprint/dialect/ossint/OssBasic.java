package tenprint.dialect.ossint;

import java.util.List;
import java.util.Optional;
import tenprint.dialect.ossint.advice.OssAdvice;
import tenprint.dialect.ossint.files.OssFiles;
import tenprint.dialect.ossint.keywords.Builtins;
import tenprint.dialect.ossint.syntax.Arithmetic;
import tenprint.dialect.ossint.syntax.IndentingLister;
import tenprint.dialect.ossint.syntax.LineChecker;
import tenprint.dialect.ossint.syntax.LineParser;
import tenprint.dialect.ossint.values.Heap;
import tenprint.dialect.ossint.values.NumbersOps;
import tenprint.dialect.ossint.values.Variables;
import tenprint.engine.advice.Advice;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Place;
import tenprint.library.atari.FamilyBasic;
import tenprint.library.atari.files.ProgramFiles;
import tenprint.library.atari.keywords.CommonKeywords;
import tenprint.library.atari.syntax.Lister;
import tenprint.library.atari.values.Errors;
import tenprint.machine.Peripherals;

/** OSS Integer BASIC, switched on. */
final class OssBasic extends FamilyBasic {
  /** The stack has as much room as the memory, and its frames are counted in bytes. */
  private static final ControlStack.Rules STACK =
      new ControlStack.Rules(
          Short.MAX_VALUE,
          4,
          8,
          Errors.OUT_OF_MEMORY.because(
              "Too many GOSUBs or WHILEs are open. POP one before you leave it by GOTO."),
          Errors.RETURN_WITHOUT_GOSUB.because(ControlStack.MISSING_END));

  private final Variables variables;

  private final LineChecker checker;

  private final ProgramFiles files;
  private final CommonKeywords common;
  private final Vocabulary vocabulary;

  OssBasic(Peripherals peripherals) {
    super(peripherals, STACK);
    variables = new Variables(new Heap(atari.memory()), settings);

    checker = new LineChecker(this, settings, variables, this::parser);
    Lister lister = new IndentingLister(this, settings, this::parser);
    files = new OssFiles(this, variables, lister, channels, atari.characters());
    common =
        new CommonKeywords(this, atari, settings, variables, channels, files, this::announceStop);
    vocabulary =
        new Vocabulary(
            Arithmetic.operators(),
            Builtins.all(this, atari, settings, variables, channels, files, common));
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
  protected Optional<BasicError> admit(Line line) {
    return checker.check(line);
  }

  @Override
  protected String howToListFiles() {
    return "DIR lists the files in the notebook's folder.";
  }

  @Override
  protected void erased() {
    variables.forgetNames();
    super.erased();
  }

  @Override
  protected Advice advice() {
    return new OssAdvice(atari);
  }

  @Override
  protected Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  protected LineParser parser(Line line) {
    return new LineParser(line, this, vocabulary, variables, atari.characters());
  }

  @Override
  protected String message(Failure failure, Place place) {
    if (failure.code() == Errors.SYNTAX && place != null) {
      return "ERROR- " + place.text();
    }
    boolean inProgram = place != null && place.isNumbered() && failure.code() != Errors.LITERAL;
    return "ERROR- " + failure.code().code() + (inProgram ? " AT LINE " + place.lineNumber() : "");
  }

  @Override
  public List<Binding> bindings() {
    return variables.bindings(text -> text.quoted(atari.characters()));
  }

  @Override
  protected String stopMessage(Line line) {
    return "Stopped" + (line.isNumbered() ? " at line " + line.number() : "");
  }

  @Override
  protected boolean skipsLineAtStop() {
    return false;
  }

  @Override
  protected Expr digits(Expr number) {
    return NumbersOps.text(number);
  }
}
