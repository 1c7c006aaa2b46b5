package tenprint.dialect.gwbasic.keywords;

import static tenprint.engine.tree.Exprs.constant;
import static tenprint.engine.tree.Exprs.let;
import static tenprint.engine.tree.Exprs.sequence;

import tenprint.dialect.gwbasic.syntax.LineParser;
import tenprint.dialect.gwbasic.values.Errors;
import tenprint.dialect.gwbasic.values.IntegersOps;
import tenprint.dialect.gwbasic.values.Numbers;
import tenprint.dialect.gwbasic.values.Scalar;
import tenprint.engine.program.Loop;
import tenprint.engine.program.Position;
import tenprint.engine.program.Stmt;
import tenprint.engine.runtime.ControlStackOps;
import tenprint.engine.syntax.ClassicParser;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.Keywords;
import tenprint.engine.syntax.Token;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Operator;
import tenprint.engine.tree.Relation;
import tenprint.library.flow.StandardLoops;
import tenprint.library.flow.StandardLoopsOps;
import tenprint.library.mbf.SingleArithmeticOps;

/**
 * FOR and WHILE. A loop's {@link Stmt.Bracket} is emitted first, so that the loop is paired with
 * its NEXT or WEND even if its statement has an error.
 */
public final class LoopKeywords extends StandardLoops<LineParser> {
  private static final int NEXT_COST = 800;

  private final Numbers numbers;
  private final ErrorTrap errors;

  public LoopKeywords(Numbers numbers, ErrorTrap errors) {
    this.numbers = numbers;
    this.errors = errors;
  }

  public Keywords keywords() {
    return Keywords.of(StandardLoopsOps.keywords(this))
        .cost(NEXT_COST, "NEXT")
        .and(LoopKeywordsOps.keywords(this));
  }

  @Keyword(
      name = "FOR",
      clauses = {"TO", "STEP"},
      help =
          "Repeats everything up to NEXT, counting from first to last in steps of 1 or of the"
              + " given size. If first is already past last, nothing runs.")
  void forLoop(LineParser parser) {
    Position bracket = open(parser, LoopKind.FOR);
    Scalar counter = parser.scalar();
    String name = counter.fullName().withSuffix();
    LoopStart start = new LoopStart(LoopKind.FOR, bracket, name, parser.stack(), errors);
    Class<?> type = counter.type() == int.class ? int.class : double.class;
    parser.expect("=");
    Expr first = sequence(requireCountable(counter), parser.expression(type));
    parser.expect("TO");
    Expr last = parser.expression(type);
    Expr size = parser.accept("STEP") ? parser.expression(type) : parser.convert(constant(1), type);
    parser.requireStatementEnd();

    Expr limit = recalled(last, LoopStartOps.limit(start));
    Expr step = recalled(size, LoopStartOps.step(start));
    Expr begin =
        sequence(
            LoopStartOps.remember(
                start, Exprs.convert(last, double.class), Exprs.convert(size, double.class)),
            LoopStartOps.enter(start));
    Expr runs = let(first, value -> sequence(begin, count(counter, value, limit, step)));
    parser.code().jumpUnless(runs, LoopKind.FOR.exit());
    parser.openLoop(
        name, limit, step, false, (end, by) -> count(counter, stepped(counter, type, by), end, by));
  }

  @Override
  protected void next(LineParser parser) {
    boolean isBare = parser.atStatementEnd();
    do {
      String counter = isBare || !parser.at(Token.Kind.NAME) ? null : counterName(parser);
      close(
          parser,
          LoopKind.FOR,
          counter,
          isBare || counter != null ? new Stmt.Next(counter, Errors.NEXT_WITHOUT_FOR) : null);
    } while (parser.accept(","));
  }

  @Override
  protected String counterName(LineParser parser) {
    return parser.scalar().fullName().withSuffix();
  }

  @Override
  protected void whileLoop(LineParser parser) {
    Position bracket = open(parser, LoopKind.WHILE);
    LoopStart start = new LoopStart(LoopKind.WHILE, bracket, null, parser.stack(), errors);
    Loop loop = new Loop(LoopKind.WHILE.name(), null, LoopKind.WHILE.body(bracket));
    Expr push = ControlStackOps.pushLoop(parser.stack(), constant(loop), constant(0), constant(0));
    parser.code().emit(sequence(LoopStartOps.enter(start), push));
    Expr leave = sequence(ControlStackOps.popLoop(parser.stack()), Exprs.FALSE);
    parser.code().jumpUnless(Exprs.or(parser.condition(), leave), LoopKind.WHILE.exit());
  }

  @Override
  protected void wend(LineParser parser) {
    Stmt again = new Stmt.Jump(LoopKind.WHILE::bodyOfLoopAround);
    close(parser, LoopKind.WHILE, null, parser.atStatementEnd() ? again : null);
  }

  private static Position open(LineParser parser, LoopKind kind) {
    Position bracket = parser.code().here();
    parser.code().emit(kind.bracket(Stmt.Side.OPEN));
    return bracket;
  }

  /** Without a statement that repeats the loop, the end is a syntax error. */
  private static void close(LineParser parser, LoopKind kind, String counter, Stmt repeat) {
    LoopEnd end = new LoopEnd(kind, parser.code().here(), counter, parser.stack());
    if (repeat == null) {
      parser.code().emit(Exprs.fire(parser.expected(":").at(parser.peek().span())));
    } else {
      parser
          .code()
          .emit(
              Exprs.conditional(
                  LoopEndOps.isInnermost(end), Exprs.NOTHING, LoopEndOps.unwind(end)));
      parser.code().emit(repeat);
    }
    parser.code().emit(kind.bracket(Stmt.Side.CLOSE));
  }

  private static Expr requireCountable(Scalar counter) {
    return isCountable(counter)
        ? counter.creation()
        : Exprs.fire(Errors.TYPE_MISMATCH.because("FOR counts with an Integer or a Single."));
  }

  private static boolean isCountable(Scalar counter) {
    return counter.type() == int.class || counter.type() == double.class;
  }

  private static Expr recalled(Expr value, Expr remembered) {
    return value instanceof Expr.Constant ? value : Exprs.convert(remembered, value.type());
  }

  private Expr stepped(Scalar counter, Class<?> type, Expr step) {
    Expr now = numbers.convert(counter.load(), type);
    return type == int.class
        ? IntegersOps.fromSum(Operator.ADD.of(now, step))
        : SingleArithmeticOps.add(numbers.singles(), now, step);
  }

  /**
   * Gives the counter a value, and tells whether the body runs. With a step of 0 it always does.
   */
  private static Expr count(Scalar counter, Expr next, Expr limit, Expr step) {
    if (!isCountable(counter)) {
      return Exprs.FALSE;
    }
    Expr within = ClassicParser.withinLimit(counter.load(), limit, step);
    boolean hasFixedStep =
        step instanceof Expr.Constant known && ((Number) known.value()).doubleValue() != 0;
    Expr isStepZero = Relation.EQUAL.of(step, Exprs.zero(step.type()));
    return sequence(counter.update(next), hasFixedStep ? within : Exprs.or(within, isStepZero));
  }
}
