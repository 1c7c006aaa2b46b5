package tenprint.engine.syntax;

import static tenprint.engine.tree.Exprs.constant;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.program.Line;
import tenprint.engine.program.LineReference;
import tenprint.engine.program.LineTarget;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Loop;
import tenprint.engine.program.Stmt;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.runtime.ControlStackOps;
import tenprint.engine.runtime.Executor;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Reference;
import tenprint.engine.tree.Relation;

/** The grammar of BASICs with line numbers and colons: assignment, jumps and loops. */
public abstract class ClassicParser extends Parser {
  private final Listing program;
  private final Executor executor;

  protected ClassicParser(Line line, Vocabulary vocabulary, Listing program, Executor executor) {
    super(line, vocabulary);
    this.program = program;
    this.executor = executor;
  }

  /** One statement, which is not empty. It starts with {@link LineBuilder#openStatement}. */
  protected abstract void statement();

  /** A variable or an element. */
  public abstract Reference reference();

  /** A line number that is spelt out. */
  protected abstract int lineNumber();

  /** The error for a jump to a line that does not exist. */
  protected abstract ErrorCode undefinedLine();

  @Override
  protected void statements() {
    statementList();
    if (!at(Token.Kind.END)) {
      throw expected(":");
    }
  }

  @Override
  public boolean atStatementEnd() {
    return at(":") || at(Token.Kind.END);
  }

  /** Statements between colons; empty ones are allowed. */
  public final void statementList() {
    do {
      if (!atStatementEnd()) {
        statement();
      }
    } while (accept(":"));
  }

  public final ControlStack stack() {
    return executor.stack();
  }

  /** {@code variable = expression} */
  public void assignment() {
    Reference target = reference();
    expect("=");
    code().emit(target.store(expression(target.type())));
  }

  /** The variables after READ or INPUT. Each is filled before the next is looked at. */
  public final void fillEach(Function<Reference, Expr> fill) {
    do {
      code().emit(fill.apply(reference()));
    } while (accept(","));
  }

  /** The line that a number names. RENUM will find the number. */
  public final LineTarget lineTarget() {
    int start = peek().start();
    int number = lineNumber();
    code().declare(new LineReference(number, since(start)));
    return new LineTarget(program, number, undefinedLine().raise().at(since(start)));
  }

  /** The GOTO or GOSUB of an ON. Tells whether it was GOSUB. */
  public final boolean selectsSubroutine() {
    boolean calls = accept("GOSUB");
    if (!calls) {
      expect("GOTO");
    }
    return calls;
  }

  /**
   * Emits the part of a FOR that follows the counter's assignment.
   *
   * @param replaces whether an open loop with the same counter is dropped
   * @param repeat from the limit and the step, makes what steps the counter and tests it
   */
  public final void openLoop(
      String counter, Expr limit, Expr step, boolean replaces, BinaryOperator<Expr> repeat) {
    boolean whole = limit.is(int.class) && step.is(int.class);
    Class<?> kept = whole ? int.class : double.class;
    Expr again =
        repeat.apply(
            remembered(
                limit,
                whole ? ControlStackOps.wholeLimit(stack()) : ControlStackOps.limit(stack())),
            remembered(
                step, whole ? ControlStackOps.wholeStep(stack()) : ControlStackOps.step(stack())));
    Loop loop = new Loop(counter, executor.formula(again), code().here().next());
    Expr drop = replaces ? ControlStackOps.dropLoop(stack(), constant(counter)) : Exprs.NOTHING;
    Expr push =
        ControlStackOps.pushLoop(
            stack(), constant(loop), Exprs.convert(limit, kept), Exprs.convert(step, kept));
    code().emit(new Stmt.For(loop, Exprs.sequence(drop, push)));
  }

  /** Whether a counter has not passed its limit. A step of 0 counts as upwards. */
  public static Expr withinLimit(Expr counter, Expr limit, Expr step) {
    Expr upwards = Exprs.not(Relation.GREATER.of(counter, limit));
    Expr downwards = Exprs.not(Relation.LESS.of(counter, limit));
    if (step instanceof Expr.Constant constant) {
      return ((Number) constant.value()).doubleValue() < 0 ? downwards : upwards;
    }
    return Exprs.conditional(Relation.LESS.of(step, Exprs.zero(step.type())), downwards, upwards);
  }

  /** The rest of a NEXT: nothing, or counters between commas. */
  public final void closeLoops(Supplier<String> counter, ErrorCode unmatched) {
    do {
      code().emit(new Stmt.Next(atStatementEnd() ? null : counter.get(), unmatched));
    } while (accept(","));
  }

  private static Expr remembered(Expr value, Expr onStack) {
    return value instanceof Expr.Constant ? value : Exprs.convert(onStack, value.type());
  }
}
