package tenprint.dialect.mc1000.keywords;

import static tenprint.engine.tree.Exprs.constant;

import tenprint.dialect.mc1000.syntax.Arithmetic;
import tenprint.dialect.mc1000.syntax.LineParser;
import tenprint.dialect.mc1000.values.Definition;
import tenprint.dialect.mc1000.values.Errors;
import tenprint.dialect.mc1000.values.Scalar;
import tenprint.dialect.mc1000.values.ScalarOps;
import tenprint.dialect.mc1000.values.Variables;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.Failure;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Formula;
import tenprint.machine.Break;
import tenprint.machine.Clock;

/** DEF and FN. */
public final class FunctionKeywords {

  private static final int CALL_BYTES = 20;

  /**
   * CONT would repeat a paused call, so only one that has made this many inner calls polls the
   * clock.
   */
  private static final int CALLS_BEFORE_POLLS = 1_000;

  private final NumberedBasic basic;
  private final Variables variables;
  private final Clock clock;
  private int openCalls;
  private long innerCalls;

  public FunctionKeywords(NumberedBasic basic, Variables variables) {
    this.basic = basic;
    this.variables = variables;
    clock = basic.clock();
  }

  @Keyword(
      name = "DEF",
      syntax = "DEF FN name(parameter) = expression",
      help = "Defines a function of one number, for FN to use. It works only in a numbered line.",
      example = "10 DEF FN D(X)=2*X\n20 PRINT FN D(21)\nRUN")
  void define(LineParser parser) {
    parser.expect("FN");
    Scalar function = parser.scalar(parser.numericName().asFunction());
    if (parser.isDirect()) {
      throw Errors.DI.because("Give the DEF a line number, and then RUN.");
    }
    parser.expect("(");
    Scalar parameter = parser.scalar(parser.numericName());
    parser.expect(")");
    parser.expect("=");
    parser.code().emit(Exprs.sequence(ScalarOps.create(function), ScalarOps.create(parameter)));
    Definition.Source source =
        new Definition.Source(parser.code().line(), parser.offset(), parser.text());
    Formula body = basic.executor().formula(body(parser));
    int time = parser.code().takeCharge();
    String heading = function.name() + "(" + parameter.name() + ")";
    Definition definition =
        new Definition(parameter, body, time, parser.surcharge().takeSearch(), heading, source);
    parser.code().declare(definition);
    parser.code().emit(function.update(constant(definition)));
  }

  /** An error in the body belongs to the line that calls it. */
  private static Expr body(LineParser parser) {
    int start = parser.offset();
    try {
      Expr body = parser.expression(double.class);
      return parser.atStatementEnd() ? body : Exprs.fail(parser.expected(":"), double.class, body);
    } catch (Failure failure) {
      String hint = "The fault is in the DEF in line " + parser.code().line().number() + ".";
      return Exprs.fail(failure.withHint(hint), double.class);
    } finally {
      parser.seek(start);
      parser.skipStatement();
    }
  }

  @Keyword(
      name = "FN",
      syntax = "FN name(number)",
      help = "The value of a function that a DEF has defined.",
      example = "10 DEF FN Q(X)=X*X\n20 PRINT FN Q(3)+FN Q(4)\nRUN",
      cost = 700)
  Expr function(LineParser parser) {
    Scalar function = parser.scalar(parser.numericName().asFunction());
    parser.expect("(");
    return FunctionKeywordsOps.apply(
        this, constant(function), Arithmetic.number(parser.bracketed()));
  }

  @Callable
  public double apply(Scalar function, double argument) {
    if (!(function.objectValue instanceof Definition defined)) {
      throw Errors.FI.because("The DEF " + function.name() + " must have run first.");
    }
    if (openCalls * CALL_BYTES > variables.free() - Variables.MARGIN) {
      throw Errors.FM.because("A function cannot call itself: nothing could stop it.");
    }
    Definition definition = defined.current();
    function.objectValue = definition;
    clock.spend(definition.time() + definition.search().microseconds());
    innerCalls = openCalls == 0 ? 0 : innerCalls + 1;
    if (innerCalls > CALLS_BEFORE_POLLS && clock.due()) {
      clock.poll();
    }
    return evaluate(definition.body(), definition.parameter(), argument);
  }

  /**
   * The parameter is an ordinary variable. The MC1000 puts its value back, but not after an error.
   */
  private double evaluate(Formula body, Scalar parameter, double argument) {
    double outer = parameter.doubleValue;
    parameter.doubleValue = argument;
    openCalls++;
    try {
      double value = body.asDouble();
      parameter.doubleValue = outer;
      return value;
    } catch (Break pause) {
      parameter.doubleValue = outer;
      throw pause;
    } finally {
      openCalls--;
    }
  }
}
