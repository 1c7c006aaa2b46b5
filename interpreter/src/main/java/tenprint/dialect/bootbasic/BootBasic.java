package tenprint.dialect.bootbasic;

import java.util.List;
import java.util.Optional;
import tenprint.dialect.bootbasic.advice.BootAdvice;
import tenprint.dialect.bootbasic.advice.Hints;
import tenprint.dialect.bootbasic.advice.NegativeNumbers;
import tenprint.dialect.bootbasic.keywords.EditingKeywords;
import tenprint.dialect.bootbasic.keywords.EditingKeywordsOps;
import tenprint.dialect.bootbasic.keywords.FlowKeywords;
import tenprint.dialect.bootbasic.keywords.FlowKeywordsOps;
import tenprint.dialect.bootbasic.keywords.InputKeywords;
import tenprint.dialect.bootbasic.keywords.InputKeywordsOps;
import tenprint.dialect.bootbasic.keywords.MathKeywords;
import tenprint.dialect.bootbasic.keywords.MathKeywordsOps;
import tenprint.dialect.bootbasic.keywords.PrintKeywords;
import tenprint.dialect.bootbasic.keywords.PrintKeywordsOps;
import tenprint.dialect.bootbasic.syntax.Arithmetic;
import tenprint.dialect.bootbasic.syntax.LineParser;
import tenprint.dialect.bootbasic.values.Errors;
import tenprint.dialect.bootbasic.values.NumbersOps;
import tenprint.dialect.bootbasic.values.Variables;
import tenprint.engine.advice.Advice;
import tenprint.engine.basic.Entry;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.syntax.Digits;
import tenprint.engine.syntax.Parser;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Place;
import tenprint.machine.Peripherals;
import tenprint.machine.text.TextScreen;

/** bootBASIC, switched on: 999 lines and 26 variables. */
final class BootBasic extends NumberedBasic {
  private final Variables variables = new Variables();
  private final NegativeNumbers negatives = new NegativeNumbers(executor());
  private final Vocabulary vocabulary;

  BootBasic(Peripherals peripherals) {
    super(peripherals, ControlStack.Rules.NONE);
    TextScreen screen = new TextScreen(peripherals);
    vocabulary =
        new Vocabulary(
            Arithmetic.operators(),
            List.of(
                EditingKeywordsOps.keywords(new EditingKeywords(this, screen)),
                FlowKeywordsOps.keywords(new FlowKeywords(this)),
                InputKeywordsOps.keywords(new InputKeywords(this, screen)),
                MathKeywordsOps.keywords(new MathKeywords(peripherals.entropy())),
                PrintKeywordsOps.keywords(new PrintKeywords(screen, negatives))));
  }

  /** What follows the number is kept verbatim. Line 0 runs at once. */
  @Override
  public Entry read(String typed) {
    Digits number = Digits.leading(typed, LineParser.LAST_LINE);
    if (number.value() > LineParser.LAST_LINE) {
      throw Errors.LINE_NUMBER.raise();
    }
    String text = typed.substring(number.end());
    return number.value() == 0 ? Entry.direct(text) : new Entry(number.value(), text);
  }

  @Override
  protected String shown(Line line, int end) {
    return (line.isNumbered() ? line.number() : "") + line.text().substring(0, end);
  }

  @Override
  protected Advice advice() {
    return new BootAdvice(negatives);
  }

  @Override
  protected Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  protected Optional<String> mistakeHint(ErrorCode code, Place typed) {
    return code.isSyntax()
        ? Hints.on(typed.text()).or(() -> super.mistakeHint(code, typed))
        : Optional.empty();
  }

  @Override
  protected Parser parser(Line line) {
    return new LineParser(line, vocabulary, variables);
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
    return NumbersOps.text(value);
  }

  @Override
  public Optional<String> continueCommand() {
    return Optional.of("cont");
  }

  @Override
  public List<Binding> bindings() {
    return variables.bindings();
  }

  @Override
  public List<Binding> lookUp(String name) {
    return variables.lookUp(name);
  }
}
