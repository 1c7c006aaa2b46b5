package tenprint.dialect.gwbasic.keywords;

import static tenprint.engine.tree.Exprs.sequence;

import java.util.ArrayList;
import java.util.List;
import tenprint.dialect.gwbasic.syntax.LineParser;
import tenprint.dialect.gwbasic.values.Errors;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Target;
import tenprint.engine.runtime.ControlStackOps;
import tenprint.engine.syntax.Keywords;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.library.flow.StandardFlow;
import tenprint.library.flow.StandardFlowOps;

/** IF, the jumps, and REM. */
public final class FlowKeywords extends StandardFlow<LineParser> {
  public Keywords keywords() {
    return Keywords.of(StandardFlowOps.keywords(this))
        .syntax("RETURN", "RETURN [line]")
        .help(
            "RETURN",
            "Ends a subroutine, and goes on after the GOSUB that called it, or at a line.")
        .help(
            "REM",
            "A note for people. The rest of the line is not run. An apostrophe starts one too.");
  }

  /** A comma may come before THEN, and GOTO does just what THEN does. */
  @Override
  protected void conditional(LineParser parser) {
    Expr test = parser.condition();
    parser.accept(",");
    if (!parser.accept("GOTO")) {
      parser.expect("THEN");
    }
    branches(parser, test, parser.atLineNumber());
  }

  @Override
  protected Expr choice(LineParser parser) {
    return parser.integer(0, 0xFF);
  }

  /** The list is read only as far as the chosen line, and may be cut short by anything. */
  @Override
  protected void on(LineParser parser) {
    Expr index = choice(parser);
    boolean calls = parser.after(index, parser::selectsSubroutine);
    List<Target> targets = new ArrayList<>();
    do {
      targets.add(parser.atLineNumber() ? parser.target() : missing(parser));
    } while (parser.accept(","));
    emitSelect(parser, index, targets, calls);
  }

  @Override
  protected void returnFromGosub(LineParser parser) {
    Expr back = ControlStackOps.popCall(parser.stack());
    if (parser.atStatementEnd()) {
      parser.code().emit(back);
    } else {
      parser.code().emit(sequence(back, Exprs.NOTHING));
      goTo(parser);
    }
  }

  private static Target missing(LineParser parser) {
    Failure failure = Errors.SYNTAX_ERROR.raise().at(parser.peek().span());
    return from -> {
      throw failure;
    };
  }
}
