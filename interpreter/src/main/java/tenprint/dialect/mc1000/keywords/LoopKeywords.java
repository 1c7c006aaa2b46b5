package tenprint.dialect.mc1000.keywords;

import static tenprint.engine.tree.Exprs.constant;

import tenprint.dialect.mc1000.syntax.LineParser;
import tenprint.dialect.mc1000.values.NumbersOps;
import tenprint.dialect.mc1000.values.Scalar;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.Keywords;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Pure;
import tenprint.library.flow.StandardLoops;
import tenprint.library.flow.StandardLoopsOps;

/** FOR and NEXT. */
public final class LoopKeywords extends StandardLoops<LineParser> {
  public Keywords keywords() {
    return Keywords.of(StandardLoopsOps.keywords(this))
        .without("WHILE", "WEND")
        .cost(250, "NEXT")
        .and(LoopKeywordsOps.keywords());
  }

  @Keyword(
      name = "FOR",
      clauses = {"TO", "STEP"},
      cost = 700)
  static void forLoop(LineParser parser) {
    Scalar counter = parser.scalar(parser.numericName());
    parser.expect("=");
    parser.code().emit(counter.store(parser.heldNumber(2)));
    parser.expect("TO");
    Expr last = parser.heldNumber(1);
    Expr step = parser.accept("STEP") ? parser.expression(double.class) : constant(1.0);
    parser.openLoop(counter.name(), last, step, true, (to, by) -> repeat(counter, to, by));
  }

  private static Expr repeat(Scalar counter, Expr limit, Expr step) {
    return Exprs.sequence(
        counter.update(NumbersOps.add(counter.load(), step)),
        LoopKeywordsOps.goesOn(counter.load(), limit, step));
  }

  /** On the MC1000, a step of 0 ends the loop when the counter equals the limit. */
  @Callable
  @Pure
  public static boolean goesOn(double counter, double limit, double step) {
    if (step > 0) {
      return counter <= limit;
    }
    return step < 0 ? counter >= limit : counter != limit;
  }

  @Override
  protected void next(LineParser parser) {
    if (parser.atStatementEnd()) {
      parser.code().charge(LineParser.NAME_TIME);
    }
    super.next(parser);
  }

  @Override
  protected String counterName(LineParser parser) {
    return parser.scalar(parser.name()).name();
  }
}
