package tenprint.dialect.basic64k.syntax;

import java.util.List;
import java.util.Map;
import tenprint.dialect.basic64k.values.Errors;
import tenprint.dialect.basic64k.values.Scalar;
import tenprint.dialect.basic64k.values.Values;
import tenprint.dialect.basic64k.values.Variables;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.engine.program.LineTarget;
import tenprint.engine.syntax.Builtin;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Token;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Reference;
import tenprint.library.syntax.StandardParser;

/** 64K BASIC's operands, names and line numbers. Each statement's grammar is with its keyword. */
public final class LineParser extends StandardParser {
  public static final int LAST_LINE = 65529;

  private static final int STATEMENT_COST = 10;

  private final Variables variables;
  private final UserFunctions functions;
  private Map<String, Scalar> parameters = Map.of();
  private int statementStart;

  public LineParser(
      Line line,
      Vocabulary vocabulary,
      NumberedBasic basic,
      Variables variables,
      UserFunctions functions) {
    super(line, vocabulary, basic, Errors::of);
    this.variables = variables;
    this.functions = functions;
  }

  /** From the start of the statement to the last token taken. */
  public Span statementSoFar() {
    return since(statementStart);
  }

  /** A remark ends the line wherever it starts. */
  @Override
  protected Token scan(int from) {
    Token token = Lexer.scan(text(), from);
    return Lexer.opensRemark(token) ? Token.end(token.start()) : token;
  }

  @Override
  public Failure expected(String word) {
    return Errors.syntax(
        switch (word) {
          case ":", ";" -> "UNEXPECTED TOKEN";
          case "(" -> "EXPECTED LEFT PARENTHESIS";
          case ")" -> "EXPECTED RIGHT PARENTHESIS";
          case "," -> "EXPECTED COMMA";
          case "=" -> "EXPECTED EQUALS SIGN";
          case "GOTO" -> "EXPECTED GOTO OR GOSUB";
          default -> "EXPECTED " + word;
        });
  }

  /** Notes a compile error that the original finds after parsing, so a syntax error outranks it. */
  public void reject(Failure failure) {
    code().declare(failure);
  }

  public void rejectBuiltIn(Token name) {
    reject(
        Errors.syntax("RESERVED FOR BUILT-IN")
            .at(name.span())
            .withHint(name.text() + " is a function. Choose another name."));
  }

  /** An ELSE that belongs to no IF silently ends the line. */
  @Override
  protected void statements() {
    if (atLineNumber()) {
      throw invalidLineNumber();
    }
    statementList();
    if (!atStatementEnd()) {
      throw expected(":");
    }
  }

  @Override
  public boolean atStatementEnd() {
    return super.atStatementEnd() || at("ELSE");
  }

  @Override
  protected void statement() {
    code().openStatement(STATEMENT_COST);
    statementStart = peek().start();
    if (at(Token.Kind.NAME)) {
      assignment();
    } else if (at(Token.Kind.KEYWORD) && vocabulary().statement(peek().text()) != null) {
      statement(vocabulary().statement(take().text()));
    } else {
      throw withStatementHint(expected("STATEMENT"));
    }
  }

  @Override
  public void assignment() {
    Token first = peek();
    if (first.is(Token.Kind.NAME) && first.text().equals("MID$")) {
      statement(vocabulary().statement(take().text()));
      return;
    }
    Reference target = reference();
    if (first.start() == statementStart && !at("=")) {
      throw withStatementHint(Errors.syntax("UNKNOWN STATEMENT").at(first.span()));
    }
    expect("=");
    code().emit(target.store(expression()));
  }

  /** Its {@code store} takes a value of any type. */
  @Override
  public Reference reference() {
    Token name = variableName();
    if (!at("(")) {
      return assignable(name);
    }
    if (vocabulary().function(name.text()) != null) {
      rejectBuiltIn(name);
    }
    return variables.array(name.text()).element(subscripts());
  }

  /** The variable of a FOR or a NEXT. */
  public Scalar counter() {
    return assignable(scalarName());
  }

  public List<Expr> subscripts() {
    return bracketedList(() -> expression(int.class));
  }

  public Token name() {
    if (!at(Token.Kind.NAME)) {
      throw expected("VARIABLE");
    }
    return take();
  }

  public Token variableName() {
    return notFunction(name());
  }

  /** A variable's name where no subscripts may follow. */
  public Token scalarName() {
    Token name = variableName();
    if (at("(")) {
      throw Errors.syntax("ARRAY NOT ALLOWED").at(name.span());
    }
    return name;
  }

  /** The expression of a DEF, in which some names stand for its parameters. */
  public Expr functionBody(Map<String, Scalar> scope) {
    parameters = scope;
    Expr body = expression();
    parameters = Map.of();
    return body;
  }

  @Override
  public Expr condition() {
    return Values.isTrue(expression());
  }

  @Override
  public void skipStatement() {
    while (!atStatementEnd()) {
      take();
    }
  }

  @Override
  public boolean atLineNumber() {
    return at(Token.Kind.NUMBER) && !peek().text().startsWith("&");
  }

  @Override
  public int lineNumber() {
    if (!atLineNumber()) {
      throw expected("LINE NUMBER");
    }
    String digits = peek().text();
    int number = Chars.number(digits, 0, digits.length(), LAST_LINE + 1);
    if (number > LAST_LINE || Chars.skip(digits, 0, Chars::isDigit) < digits.length()) {
      throw invalidLineNumber();
    }
    take();
    return number;
  }

  /**
   * The line is declared, so that the {@link Checker} can see that it exists before anything runs.
   */
  @Override
  public LineTarget target() {
    LineTarget target = lineTarget();
    code().declare(target);
    return target;
  }

  @Override
  public Expr convert(Expr value, Class<?> type) {
    return Values.convert(value, type);
  }

  @Override
  protected Expr primary() {
    if (accept("(")) {
      return bracketed();
    }
    if (at(Token.Kind.NUMBER) || at(Token.Kind.STRING)) {
      return Literals.of(take());
    }
    if (!at(Token.Kind.NAME)) {
      throw expected("EXPRESSION");
    }
    Token name = take();
    return at("(") ? applied(name, arguments()) : plain(notFunction(name));
  }

  /** Without brackets, the name of a function that takes arguments is an ordinary variable. */
  private Expr plain(Token name) {
    if (parameters.containsKey(name.text())) {
      return parameters.get(name.text()).load();
    }
    return needsNoBrackets(name) ? applied(name, List.of()) : variables.scalar(name.text()).load();
  }

  private Expr applied(Token name, List<Expr> arguments) {
    Builtin builtin = vocabulary().function(name.text());
    if (builtin != null) {
      return builtinCall(name, builtin, arguments);
    }
    if (UserFunctions.isFunctionName(name)) {
      return functions.named(name.text()).apply(arguments);
    }
    if (arguments.isEmpty()) {
      return Exprs.fail(Errors.SUBSCRIPT_OUT_OF_RANGE.raise(), float.class);
    }
    List<Expr> subscripts = arguments.stream().map(value -> convert(value, int.class)).toList();
    return variables.array(name.text()).element(subscripts).load();
  }

  private Expr builtinCall(Token name, Builtin builtin, List<Expr> arguments) {
    if (Arithmetic.isReal(name.text()) && arguments.size() == 1) {
      return Arithmetic.applyReal(arguments.get(0), x -> call(builtin, List.of(x)).orElseThrow());
    }
    return call(builtin, arguments)
        .map(Values::result)
        .orElseGet(
            () -> {
              Failure failure = Errors.wrongArgumentCount().at(since(name.start()));
              reject(failure);
              return Exprs.fail(failure, float.class);
            });
  }

  private List<Expr> arguments() {
    Token inside = scan(peek().end());
    if (inside.is(")")) {
      seek(inside.end());
      return List.of();
    }
    return bracketedList(this::expression);
  }

  private Scalar assignable(Token name) {
    if (needsNoBrackets(name)) {
      rejectBuiltIn(name);
    }

    return variables.scalar(name.text());
  }

  private boolean needsNoBrackets(Token name) {
    Builtin builtin = vocabulary().function(name.text());
    return builtin != null && builtin.takesNoArguments();
  }

  private Failure withStatementHint(Failure failure) {
    return Hints.onStatement(failure, text().substring(statementStart));
  }

  private static Token notFunction(Token name) {
    if (UserFunctions.isFunctionName(name)) {
      throw Errors.syntax("FN RESERVED FOR FUNCTIONS").at(name.span());
    }
    return name;
  }

  private static Failure invalidLineNumber() {
    return Errors.UNDEFINED_LINE.raise("INVALID LINE NUMBER");
  }
}
