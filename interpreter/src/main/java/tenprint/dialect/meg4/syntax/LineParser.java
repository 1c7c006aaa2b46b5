package tenprint.dialect.meg4.syntax;

import static tenprint.engine.tree.Exprs.constant;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import tenprint.dialect.meg4.runtime.Calls;
import tenprint.dialect.meg4.values.Constants;
import tenprint.dialect.meg4.values.Errors;
import tenprint.dialect.meg4.values.Literals;
import tenprint.dialect.meg4.values.StringBuffers;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.engine.program.Position;
import tenprint.engine.program.Target;
import tenprint.engine.syntax.Builtin;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Operators;
import tenprint.engine.syntax.Parser;
import tenprint.engine.syntax.Token;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Reference;
import tenprint.machine.Clock;

/** Parses a line of a cell: a label, a statement or both. */
public final class LineParser extends Parser {
  private static final int TOP_LEVEL_COST = 10;

  /** The MEG-4 fits a million instructions in a frame, so routines get the clock's finest step. */
  private static final int ROUTINE_COST = 1;

  private final Cell cell;
  private final Clock clock;
  private final NameParser names;

  /** The type of a whole-number literal at this point, which depends on its context. */
  private Class<?> expected = float.class;

  private boolean constantsOnly;

  public LineParser(
      Line line,
      Vocabulary vocabulary,
      Cell cell,
      Calls calls,
      StringBuffers buffers,
      Clock clock) {
    super(line, vocabulary);
    this.cell = cell;
    this.clock = clock;
    names = new NameParser(this, calls, buffers);
  }

  public Cell cell() {
    return cell;
  }

  public Scope scope() {
    return cell.scope();
  }

  public Line line() {
    return code().line();
  }

  public Position nextLine() {
    return Target.NEXT_LINE.resolve(code().here());
  }

  public NameParser names() {
    return names;
  }

  @Override
  protected Token scan(int from) {
    return Lexer.scan(text(), from);
  }

  @Override
  public Failure expected(String word) {
    return syntaxError();
  }

  /** The error for whatever stands next. Brackets that do not pair up are the likeliest cause. */
  Failure syntaxError() {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : Lexer.tokens(text(), 0, clock)) {
      if (token.is("(")) {
        open.push(token);
      } else if (token.is(")") && open.poll() == null) {
        return Errors.UNOPENED.at(token);
      }
    }
    if (!open.isEmpty()) {
      return Errors.UNCLOSED.at(open.peek());
    }
    return at(":") ? Errors.SYNTAX.because(Hints.ONE_A_LINE) : Errors.SYNTAX.raise();
  }

  @Override
  protected void statements() {
    if (Lexer.isLabel(text(), peek())) {
      label();
    }
    if (!atStatementEnd()) {
      // Declarations are not executed, so they take no time and the debugger does not stop at them.
      if (!at("SUB") && !at("FUNCTION") && !at("DIM") && !at("DATA")) {
        code().openStatement(scope().isRoutine() ? ROUTINE_COST : TOP_LEVEL_COST);
      }
      statement();
      requireEnd();
    }
  }

  void requireEnd() {
    if (!atStatementEnd()) {
      throw syntaxError();
    }
  }

  /** Checks that a declaration is outside every routine and block. */
  public void requireTopLevel() {
    Scope.Block open = scope().blocks().peek();
    if (open != null) {
      throw Errors.NOT_HERE
          .because(
              "This belongs at top level, but line "
                  + open.line().origin().row()
                  + " has had no "
                  + open.closer()
                  + " yet.")
          .at(statementSoFar());
    }
  }

  /** Pops the innermost open block, which must be of the given kind. */
  public <T extends Scope.Block> T closeBlock(Class<T> kind, String opener) {
    Deque<Scope.Block> blocks = scope().blocks();
    if (kind.isInstance(blocks.peek())) {
      return kind.cast(blocks.pop());
    }
    if (blocks.stream().anyMatch(kind::isInstance)) {
      throw cell().unclosed();
    }
    throw Errors.SYNTAX.because("No " + opener + " is open here.").at(statementSoFar());
  }

  public Span statementSoFar() {
    return since(Chars.skipBlanks(text(), 0));
  }

  /** {@code variable = expression} */
  public void assignment() {
    Reference target = names.target();
    expect("=");
    code().emit(target.store(value(target.type())));
  }

  /** An expression of any type, in a place that expects the given one. */
  public Expr expecting(Class<?> type) {
    return expecting(type, 0);
  }

  /** An expression, converted to the type that its place expects. */
  public Expr value(Class<?> type) {
    int start = peek().start();
    return convert(expecting(type), type, start);
  }

  /** A numeric expression of either type, in which whole-number literals are floats. */
  public Expr number() {
    int start = peek().start();
    Expr value = expecting(float.class);
    return value.is(int.class) ? value : convert(value, float.class, start);
  }

  /** An integer expression that holds only literals and constants. */
  public Expr constantInteger() {
    constantsOnly = true;
    Expr value = value(int.class);
    constantsOnly = false;
    return value;
  }

  public Token name() {
    if (!at(Token.Kind.NAME)) {
      throw at(Token.Kind.KEYWORD)
          ? Errors.SYNTAX.because(
              peek().text() + " is a keyword, in any case, so it cannot be a name.")
          : syntaxError();
    }
    return take();
  }

  /** A label that is jumped to. */
  public Target target() {
    if (at(Token.Kind.NUMBER)) {
      throw Errors.SYNTAX.because(Hints.NO_LINE_NUMBERS);
    }
    return scope().label(name());
  }

  /** Whether the line ends after the next token. */
  public boolean isLastToken() {
    return scan(peek().end()).is(Token.Kind.END);
  }

  /** Whether the rest of the line holds such a token outside brackets. */
  public boolean restHas(Predicate<Token> test) {
    return Lexer.outerTokens(text(), offset(), clock).stream().anyMatch(test);
  }

  @Override
  public Expr convert(Expr value, Class<?> type) {
    if (type == String.class && !value.is(type)) {
      throw Errors.BAD_TYPE.because(
          "A string is needed here. str$(number) makes one from a number.");
    }
    return type == String.class ? value : Exprs.convert(Arithmetic.number(value), type);
  }

  /** Converts a value, and reports an error at its text, which starts at the given index. */
  Expr convert(Expr value, Class<?> type, int start) {
    try {
      return convert(value, type);
    } catch (Failure failure) {
      throw failure.at(since(start));
    }
  }

  @Override
  protected Expr primary() {
    Token token = peek();
    if (accept("(")) {
      return bracketed();
    }
    if (token.is(Token.Kind.NUMBER)) {
      return Literals.number(take(), expected == float.class);
    }
    if (token.is(Token.Kind.STRING)) {
      return constant(Literals.string(take()));
    }
    if (token.is(Token.Kind.NAME) && Constants.has(token.text())) {
      return constant(Constants.value(take().text(), line().origin().row()));
    }
    Expr value =
        accept("@") ? names.address() : token.is(Token.Kind.NAME) ? names.value() : keywordValue();
    if (constantsOnly) {
      throw Errors.BAD_TYPE
          .because("An array's bounds must be known before the cell runs.")
          .at(since(token.start()));
    }
    return value;
  }

  @Override
  protected Expr rightOperand(Expr left, int precedence) {
    return expecting(left.type(), precedence);
  }

  @Override
  protected Expr apply(Operators.Infix operator, Token symbol, Expr left, Expr right) {
    try {
      return super.apply(operator, symbol, left, right);
    } catch (Failure failure) {
      throw failure.at(symbol.span());
    }
  }

  @Override
  protected Expr functionCall(Builtin builtin) {
    return builtin.isBare() ? super.functionCall(builtin) : names.arguments().of(builtin);
  }

  @Override
  protected Expr statementCall(Builtin builtin) {
    return builtin.isBare() ? super.statementCall(builtin) : names.arguments().of(builtin);
  }

  private Expr expecting(Class<?> type, int precedence) {
    Class<?> outer = expected;
    expected = type;
    Expr value = expression(precedence);
    expected = outer;
    return value;
  }

  /**
   * A label alone on its line marks the next line, so that a GOTO there is seen as a jump to
   * itself.
   */
  private void label() {
    Token name = take();
    take();
    scope().placeLabel(name, atStatementEnd() ? nextLine() : code().here());
  }

  private void statement() {
    Token first = peek();
    Builtin keyword = first.is(Token.Kind.KEYWORD) ? vocabulary().statement(first.text()) : null;
    if (first.is(Token.Kind.KEYWORD) && scan(first.end()).is("=")) {
      assignment();
    } else if (keyword != null) {
      take();
      statement(keyword);
    } else if (first.is(Token.Kind.NAME)) {
      assignmentOrCall(first);
    } else if (first.is(Token.Kind.NUMBER)) {
      throw Errors.SYNTAX.because(Hints.NO_LINE_NUMBERS);
    } else {
      throw syntaxError();
    }
  }

  private void assignmentOrCall(Token name) {
    List<Token> tokens = Lexer.outerTokens(text(), name.end(), clock);
    boolean hasBrackets = tokens.get(0).is("(");
    if (tokens.get(hasBrackets ? 1 : 0).is("=")) {
      assignment();
    } else if (hasBrackets) {
      names.procedure();
    } else {
      throw names.notAStatement(name);
    }
  }

  private Expr keywordValue() {
    Builtin function = at(Token.Kind.KEYWORD) ? vocabulary().function(peek().text()) : null;
    if (function == null) {
      throw syntaxError();
    }
    take();
    return function(function);
  }
}
