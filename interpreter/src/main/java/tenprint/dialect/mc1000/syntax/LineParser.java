package tenprint.dialect.mc1000.syntax;

import static tenprint.engine.tree.Exprs.constant;

import java.util.List;
import java.util.function.Supplier;
import tenprint.dialect.mc1000.values.Array;
import tenprint.dialect.mc1000.values.Errors;
import tenprint.dialect.mc1000.values.Name;
import tenprint.dialect.mc1000.values.NumberText;
import tenprint.dialect.mc1000.values.Scalar;
import tenprint.dialect.mc1000.values.StringSpaceOps;
import tenprint.dialect.mc1000.values.Text;
import tenprint.dialect.mc1000.values.Variables;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.LineTarget;
import tenprint.engine.syntax.Builtin;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Operators;
import tenprint.engine.syntax.Token;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Reference;
import tenprint.library.io.Field;
import tenprint.library.syntax.StandardParser;

/** Statements, operands and names. It also counts what the MC1000 would spend on them. */
public final class LineParser extends StandardParser {
  // Microseconds. Most of any statement's go to the scan of the keyboard.
  private static final int STATEMENT_TIME = 1_300;
  public static final int NAME_TIME = 450;
  private static final int FIRST_DIGIT_TIME = 650;
  private static final int DIGIT_TIME = 950;
  private static final int DECIMAL_PLACE_TIME = 2_560;

  // Bytes of stack, which FRE shows.
  private static final int RETURN_BYTES = 2;
  private static final int BRACKET_BYTES = 6;
  private static final int OPERATOR_BYTES = 10;

  private final Variables variables;
  private final LineSearch lineSearch;
  private final SurchargeBuilder surcharge;
  private int stackBytes;
  private Hints hints;

  public LineParser(
      Line line,
      Vocabulary vocabulary,
      NumberedBasic basic,
      Variables variables,
      LineSearch lineSearch) {
    super(line, vocabulary, basic, Errors::of);
    this.variables = variables;
    this.lineSearch = lineSearch;
    surcharge = new SurchargeBuilder(code(), variables);
  }

  public SurchargeBuilder surcharge() {
    return surcharge;
  }

  /** The variable of a name. The instruction pays for finding it. */
  public Scalar scalar(Name name) {
    return surcharge.add(variables.scalar(name));
  }

  public Array array(Name name) {
    return surcharge.add(variables.array(name));
  }

  @Override
  public LineTarget target() {
    return super.target().foundBy(lineSearch);
  }

  @Override
  protected Token scan(int from) {
    return Lexer.scan(text(), from);
  }

  @Override
  public Failure expected(String word) {
    if (hints == null) {
      hints = new Hints(text());
    }
    return hints.syntaxError(peek());
  }

  /** READ finds DATA even after a syntax error. */
  @Override
  protected void statements() {
    declareData();
    super.statements();
  }

  /** The MC1000 sees DATA only at the start of a statement, and so not straight after THEN. */
  private void declareData() {
    String text = text();
    for (int at = 0; at < text.length(); at = Tokens.statementEnd(text, at) + 1) {
      at = Chars.skipBlanks(text, at);
      if (Chars.at(text, at) == Tokens.REM) {
        break;
      }
      if (Chars.at(text, at) == Tokens.DATA) {
        Field.split(code().line(), text, at + 1).forEach(code()::declare);
      }
    }
  }

  @Override
  protected void statement() {
    code().openStatement(STATEMENT_TIME);
    Builtin builtin = at(Token.Kind.KEYWORD) ? vocabulary().statement(peek().text()) : null;
    if (builtin == null) {
      assignment();
    } else {
      take();
      statement(builtin);
    }
  }

  @Override
  public void assignment() {
    Reference target = reference();
    expect("=");
    code().emit(target.store(stacking(RETURN_BYTES, () -> expression(target.type()))));
  }

  /** Parses a number that the MC1000 evaluates with so many more return addresses on its stack. */
  public Expr heldNumber(int calls) {
    return stacking(calls * RETURN_BYTES, () -> expression(double.class));
  }

  @Override
  public Reference reference() {
    Name name = name();
    return at("(") ? array(name).at(subscripts()) : scalar(name);
  }

  public Name name() {
    if (!at(Token.Kind.NAME)) {
      throw expected("name");
    }
    code().charge(NAME_TIME);
    return Name.of(take().text());
  }

  /** The name of a counter, a function or a parameter. */
  public Name numericName() {
    Name name = name();
    if (name.isString()) {
      throw Errors.TI.because("Only a number's name will do here, with no $.");
    }
    return name;
  }

  public List<Expr> subscripts() {
    code().charge(NAME_TIME);
    return stacking(OPERATOR_BYTES, () -> bracketedList(() -> Arithmetic.index(expression())));
  }

  @Override
  public int lineNumber() {
    int start = peek().start();
    seek(Lexer.endOfDigits(text(), start));
    return Lexer.digits(text(), start, offset());
  }

  @Override
  public boolean atLineNumber() {
    return Chars.isDigit(Chars.at(text(), peek().start()));
  }

  @Override
  public Expr condition() {
    return Exprs.isTrue(expression(double.class));
  }

  @Override
  public void skipStatement() {
    seek(Tokens.statementEnd(text(), offset()));
  }

  /** What the MC1000 would have on its stack for the unfinished parts of this statement. */
  public int stackBytes() {
    return stackBytes;
  }

  @Override
  public Expr convert(Expr value, Class<?> type) {
    return Arithmetic.convert(value, type);
  }

  @Override
  protected Expr primary() {
    if (atStatementEnd()) {
      throw Errors.FO.raise();
    }
    return switch (peek().kind()) {
      case NUMBER -> number(take().text());
      case STRING -> string(take());
      case NAME -> reference().load();
      default -> compound();
    };
  }

  @Override
  protected Expr rightOperand(Expr left, int precedence) {
    return stacking(OPERATOR_BYTES, () -> expression(precedence));
  }

  @Override
  protected Expr prefixOperand(int precedence) {
    return stacking(BRACKET_BYTES, () -> expression(precedence));
  }

  @Override
  protected Expr apply(Operators.Infix operator, Token symbol, Expr left, Expr right) {
    code().charge(Arithmetic.cost(symbol.text()));
    return super.apply(operator, symbol, left, right);
  }

  @Override
  protected Expr functionCall(Builtin builtin) {
    return stacking(OPERATOR_BYTES, () -> super.functionCall(builtin));
  }

  private Expr compound() {
    if (accept("(")) {
      return stacking(BRACKET_BYTES, this::bracketed);
    }
    if (accept("+")) {
      return expression(Integer.MAX_VALUE);
    }
    Builtin builtin = vocabulary().function(peek().text());
    if (builtin == null) {
      throw expected("operand");
    }
    take();
    Expr value = function(builtin);
    return value.is(int.class) ? Exprs.convert(value, double.class) : value;
  }

  /** The MC1000 converts the digits anew each time that it comes to them. */
  private Expr number(String digits) {
    int point = digits.indexOf('.');
    int length = Math.min(digits.length(), Text.LONGEST);
    code().charge(FIRST_DIGIT_TIME + DIGIT_TIME * (length - 1));
    if (point >= 0 && point < length) {
      code().charge(DECIMAL_PLACE_TIME * (length - point - 1) - DIGIT_TIME);
    }
    return constant(NumberText.parse(digits, 0));
  }

  private Expr string(Token quoted) {
    int start = quoted.start() + 1;
    Text literal = Text.literal(code().line(), start, start + quoted.text().length());
    code().charge(NAME_TIME);
    return StringSpaceOps.push(variables.strings(), constant(literal));
  }

  private <T> T stacking(int bytes, Supplier<T> part) {
    stackBytes += bytes;
    try {
      return part.get();
    } finally {
      stackBytes -= bytes;
    }
  }
}
