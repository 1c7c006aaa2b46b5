package tenprint.dialect.bootbasic.keywords;

import static tenprint.engine.tree.Exprs.constant;

import tenprint.dialect.bootbasic.syntax.LineParser;
import tenprint.dialect.bootbasic.values.Errors;
import tenprint.dialect.bootbasic.values.Numbers;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.basic.NumberedBasicOps;
import tenprint.engine.program.Position;
import tenprint.engine.program.Target;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Pure;

/** The jumps, and the statements that start and stop a run. */
public final class FlowKeywords {
  private final NumberedBasic basic;

  public FlowKeywords(NumberedBasic basic) {
    this.basic = basic;
  }

  @Keyword(
      name = "if",
      syntax = "if number statement",
      help =
          "Runs the statement unless the number is 0. There are no comparisons: subtract instead,"
              + " since a-5 is 0 only when a is 5.",
      example = "a=4\nif a-5 print \"a is not 5\"")
  void conditional(LineParser parser) {
    parser.code().jumpUnless(Exprs.isTrue(parser.expression()), Target.NEXT_LINE);
    parser.statements();
  }

  @Keyword(
      name = "goto",
      syntax = "goto number",
      help = "Goes on at the first line with that number or a higher one. It may be computed.",
      example = "10 n=2\n20 goto 20+n*10\n30 print \"one\"\n40 print \"two\"\nrun")
  void goTo(LineParser parser) {
    Expr number = parser.expression();
    if (number instanceof Expr.Constant constant) {
      parser.code().jump(from -> lineFrom((int) constant.value()));
    } else {
      parser.code().emit(FlowKeywordsOps.lineFrom(this, number));
    }
  }

  @Callable
  @Pure
  public Position lineFrom(int number) {
    if (Numbers.unsigned(number) > LineParser.LAST_LINE + 1) {
      throw Errors.LINE_NUMBER.raise();
    }
    return basic.program().startFrom(number);
  }

  @Keyword(
      name = "run",
      syntax = "run",
      help = "Runs the program from its first line. Variables keep their values.",
      example = "10 print \"hello\"\nrun")
  void run(LineParser parser) {
    parser.code().jump(from -> lineFrom(0));
  }

  @Keyword(
      name = "system",
      syntax = "system",
      help = "Ends the run. The original leaves for DOS.",
      example = "10 print \"here\"\n20 system\n30 print \"not here\"\nrun")
  void system(LineParser parser) {
    parser.code().emit(NumberedBasicOps.prompt(basic));
  }

  @Keyword(
      name = "cont",
      syntax = "cont",
      help = "Goes on after an interrupt or %seconds. The original has no such statement.",
      example = "%seconds 1\n10 n=n+1\n20 if n-50000 goto 10\n30 print n\nrun\n\ncont")
  void resume(LineParser parser) {
    parser.code().emit(FlowKeywordsOps.resumption(this));
  }

  @Callable
  public Position resumption() {
    return basic.takeResumption().orElseThrow(Errors.NO_PAUSE::raise);
  }
}
