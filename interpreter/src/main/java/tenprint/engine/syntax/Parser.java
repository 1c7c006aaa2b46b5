package tenprint.engine.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Limit;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.engine.program.Parse;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Operation;

/**
 * Parses one line, and lowers it as it goes. A dialect adds its tokens, its operands and its types.
 * Parsing has no effect on the machine: a line may be parsed at any time, and more than once.
 */
public abstract class Parser extends Cursor {
  /** No real line or listing is longer. One that is gets no syntax tree, which saves its memory. */
  private static final int LONGEST_RECORDED = 400;

  private static final int MOST_RECORDED_LINES = 5000;

  private final TreeRecorder tree;
  private final Vocabulary vocabulary;
  private final Line line;

  /** The operands to the left of a syntax error, which an interpreter would have evaluated. */
  private final Deque<Expr> unfinished = new ArrayDeque<>();

  private LineBuilder code;
  private Failure firstError;
  private int nesting;

  protected Parser(Line line, Vocabulary vocabulary) {
    super(line.text());
    this.line = line;
    this.vocabulary = vocabulary;
    tree =
        new TreeRecorder(
            vocabulary,
            line.text().length() <= LONGEST_RECORDED
                && line.listing().lines().size() <= MOST_RECORDED_LINES);
  }

  /** Parses all that the line holds. */
  protected abstract void statements();

  /** An operand that starts with no prefix operator. */
  protected abstract Expr primary();

  /** A value as a variable or a parameter of the type needs it, or the dialect's type error. */
  public abstract Expr convert(Expr value, Class<?> type);

  /**
   * Parses the line. A syntax error becomes a last instruction that throws it, so what stands
   * before it still runs; a dialect that finds errors sooner looks at {@link Parse#error}.
   */
  public final Parse parse() {
    parseOrEmitError(this::statements);
    if (tree.isOn()) {
      code().declare(tree.build());
    }
    return code().build(firstError);
  }

  /**
   * Runs some grammar. A syntax error in it becomes an instruction that throws it, and the caller
   * may go on with the rest of the line.
   *
   * @return whether there was no error
   */
  protected final boolean parseOrEmitError(Runnable grammar) {
    try {
      grammar.run();
      return true;
    } catch (Failure failure) {
      Failure error = located(failure);
      code().emit(failing(error, void.class));
      firstError = firstError == null ? error : firstError;
      return false;
    }
  }

  /** Stands for a value that had a syntax error. What was parsed before that is evaluated first. */
  public final Expr failing(Failure error, Class<?> type) {
    Expr[] evaluated = unfinished.toArray(Expr[]::new);
    unfinished.clear();
    return Exprs.fail(error, type, evaluated);
  }

  /**
   * Parses what follows a value. If that has a syntax error, the value is still evaluated first.
   */
  public final <T> T after(Expr value, Supplier<T> rest) {
    try {
      return rest.get();
    } catch (Failure failure) {
      unfinished.push(value);
      throw failure;
    }
  }

  /**
   * Tries some grammar. If that fails, its text is unread and its code gone, so another can be
   * tried.
   *
   * @return the syntax error, with its span, if there was one
   */
  public final Optional<Failure> attempt(Runnable grammar) {
    int start = offset();
    Runnable undo = code().checkpoint();
    try {
      grammar.run();
      return Optional.empty();
    } catch (Failure failure) {
      Failure error = located(failure);
      undo.run();
      unfinished.clear();
      seek(start);
      return Optional.of(error);
    }
  }

  public final LineBuilder code() {
    if (code == null) {
      code = new LineBuilder(line, this, tree);
    }
    return code;
  }

  /** For a dialect that reads an operand or an operator by other means than those here. */
  protected final TreeRecorder tree() {
    return tree;
  }

  @Override
  protected final void taken(Token token) {
    tree.token(token);
  }

  public final Vocabulary vocabulary() {
    return vocabulary;
  }

  public final Expr expression() {
    return expression(0);
  }

  public final Expr expression(Class<?> type) {
    return convert(expression(), type);
  }

  /** The rest of an expression whose opening bracket has been taken. */
  public final Expr bracketed() {
    Expr inner = expression();
    close(inner);
    return inner;
  }

  /** Items between commas. */
  public final <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  /** Expressions between commas, in brackets. */
  public final List<Expr> bracketedList(Supplier<Expr> item) {
    expect("(");
    List<Expr> items = list(item);
    if (items.size() > Limit.MAX_OPERANDS) {
      throw Limit.OPERANDS.raise();
    }
    expect(")");
    return items;
  }

  /** The rest of a statement whose keyword has been taken. */
  public final void statement(Builtin builtin) {
    tree.keyword(builtin.name(), offset());
    code().charge(builtin.cost());
    if (builtin.hasGrammar()) {
      builtin.parse(this);
    } else {
      code().emit(statementCall(builtin));
    }
  }

  /** The rest of a function whose name has been taken. */
  public final Expr function(Builtin builtin) {
    code().charge(builtin.cost());
    return builtin.hasGrammar() ? builtin.parse(this) : functionCall(builtin);
  }

  /** A call of the builtin's best form, unless it has none for so many arguments. */
  public final Optional<Expr> call(Builtin builtin, List<Expr> arguments) {
    return builtin.formFor(arguments).map(form -> builtin.call(form, convert(arguments, form)));
  }

  /** By default a statement's arguments follow it with commas between. */
  protected Expr statementCall(Builtin builtin) {
    return callWithArguments(builtin);
  }

  /** By default a function's arguments stand in brackets, unless it takes none. */
  protected Expr functionCall(Builtin builtin) {
    if (builtin.takesNoArguments()) {
      return callWithArguments(builtin);
    }
    expect("(");
    Expr call = callWithArguments(builtin);
    close(Exprs.sequence(call.operands()));
    return call;
  }

  /** Whether the statement has no more to it. */
  public boolean atStatementEnd() {
    return at(Token.Kind.END);
  }

  /** The right side of an infix operator: all that binds tighter than its precedence. */
  protected Expr rightOperand(Expr left, int precedence) {
    return expression(precedence);
  }

  /** The operand of a prefix operator: all that binds tighter than its precedence. */
  protected Expr prefixOperand(int precedence) {
    return expression(precedence);
  }

  /** Lowers an infix operator. A dialect whose operators cost time can charge for them here. */
  protected Expr apply(Operators.Infix operator, Token symbol, Expr left, Expr right) {
    return operator.apply(symbol.text(), left, right);
  }

  /** An expression of operators that bind tighter than a precedence. */
  protected final Expr expression(int above) {
    int start = peek().start();
    Expr left = operand();
    Operators.Level<Operators.Infix> infix = vocabulary.operators().infixFor(peek());
    while (infix != null && infix.precedence() > above) {
      Token symbol = take();
      left = apply(infix.lowering(), symbol, left, operandAfter(left, infix.precedence()));
      tree.infix(start, symbol.text(), offset());
      infix = vocabulary.operators().infixFor(peek());
    }
    return left;
  }

  private Expr operandAfter(Expr left, int precedence) {
    try {
      return rightOperand(left, precedence);
    } catch (Failure failure) {
      unfinished.push(left);
      throw failure;
    }
  }

  private void close(Expr inner) {
    if (!accept(")")) {
      unfinished.push(inner);
      throw expected(")");
    }
  }

  private Expr operand() {
    if (nesting > Limit.MAX_NESTING) {
      throw Limit.NESTING.raise();
    }
    nesting++;
    try {
      Token first = peek();
      Operators.Level<Operators.Prefix> prefix = vocabulary.operators().prefixFor(first);
      if (prefix == null) {
        Expr value = primary();
        tree.operand(first.start(), offset());
        return value;
      }
      Expr value = prefix.lowering().apply(take().text(), prefixOperand(prefix.precedence()));
      tree.prefix(first.start(), first.text(), offset());
      return value;
    } finally {
      nesting--;
    }
  }

  private Expr callWithArguments(Builtin builtin) {
    List<Expr> arguments = new ArrayList<>();
    int fewest = builtin.fewestArguments();
    int most = builtin.mostArguments();
    while (arguments.size() < most
        && (arguments.size() < fewest || (arguments.isEmpty() ? !atStatementEnd() : at(",")))) {
      if (!arguments.isEmpty()) {
        expect(",");
      }
      arguments.add(expression());
    }
    return call(builtin, arguments).orElseThrow(() -> expected(","));
  }

  private List<Expr> convert(List<Expr> arguments, Operation form) {
    List<Expr> converted = new ArrayList<>();
    for (Expr argument : arguments) {
      converted.add(convert(argument, form.parameters().get(converted.size())));
    }
    return converted;
  }

  private Failure located(Failure failure) {
    return failure.span().isPresent() ? failure : failure.at(nextSpan());
  }

  /** The token at which parsing stopped; if that cannot be scanned either, its start. */
  private Span nextSpan() {
    try {
      return peek().span();
    } catch (Failure unreadable) {
      return since(offset());
    }
  }
}
