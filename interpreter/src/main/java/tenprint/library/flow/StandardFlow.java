package tenprint.library.flow;

import static tenprint.engine.tree.Exprs.constant;

import java.util.List;
import java.util.function.Function;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Stmt;
import tenprint.engine.program.Target;
import tenprint.engine.runtime.ControlStackOps;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.LineBuilder;
import tenprint.engine.syntax.Token;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Pure;
import tenprint.library.syntax.StandardParser;

/** IF, the jumps, and REM. */
public abstract class StandardFlow<P extends StandardParser> {
  protected StandardFlow() {}

  /** Parses the number of an ON, and gives it as an {@code int} whose range has been checked. */
  protected abstract Expr choice(P parser);

  @Keyword(
      name = "IF",
      syntax =
          "IF test THEN statements | line [ELSE statements | line]\n"
              + "IF test GOTO line [ELSE statements | line]",
      clauses = {"THEN", "ELSE"},
      help =
          "Does what follows THEN if the test is true, which means not 0, and otherwise what"
              + " follows ELSE. It all stands on one line. Tests compare with = <> < <= > and >=.",
      example = "N=7\nIF N MOD 2=0 THEN PRINT \"EVEN\" ELSE PRINT \"ODD\"")
  protected void conditional(P parser) {
    Expr test = parser.condition();
    boolean jumps = parser.accept("GOTO");
    if (!jumps) {
      parser.expect("THEN");
    }
    branches(parser, test, jumps || parser.atLineNumber());
  }

  /**
   * Parses what follows THEN, and any ELSE.
   *
   * @param jumps whether the first branch is a bare line number
   */
  protected void branches(P parser, Expr test, boolean jumps) {
    LineBuilder code = parser.code();
    Target.Label otherwise = new Target.Label();
    code.jumpUnless(test, otherwise);
    branch(parser, jumps);
    if (parser.at("ELSE")) {
      Target.Label end = new Target.Label();
      // ELSE is a statement of its own, so that a trace shows a RETURN that lands on it.
      code.openStatement(0);
      parser.take();
      code.jump(end);
      code.place(otherwise);
      branch(parser, parser.atLineNumber());
      code.place(end);
    } else {
      code.place(otherwise);
    }
  }

  /** Parses one branch, which reaches to an ELSE or to the end of the line. */
  protected void branch(P parser, boolean jumps) {
    if (jumps) {
      goTo(parser);
    }
    if (!jumps || parser.accept(":")) {
      parser.statementList();
    }
    if (!parser.at("ELSE") && !parser.at(Token.Kind.END)) {
      // Thrown here, the error is part of the branch, and is skipped with it.
      throw parser.expected(":");
    }
  }

  @Keyword(
      syntax = "GOTO line",
      help = "Goes on at another line. Its number must be written out, and not computed.",
      example = "10 N=N+1:PRINT N\n20 IF N=3 THEN END\n30 GOTO 10\nRUN")
  protected void goTo(P parser) {
    jump(parser, Stmt.Jump::new);
  }

  @Keyword(
      syntax = "GOSUB line",
      help = "Runs the subroutine at a line, and comes back here at its RETURN.",
      example = "10 GOSUB 100:PRINT \"MENU\":GOSUB 100\n20 END\n100 PRINT \"----\":RETURN\nRUN")
  protected void gosub(P parser) {
    jump(parser, Stmt.Gosub::new);
  }

  /** Emits a GOTO or a GOSUB. Microsoft's BASICs never read what follows its line number. */
  protected void jump(P parser, Function<Target, Stmt> kind) {
    parser.code().emit(kind.apply(parser.target()));
    parser.skipStatement();
  }

  @Keyword(
      name = "RETURN",
      syntax = "RETURN",
      help = "Ends a subroutine, and goes on after the GOSUB that called it.",
      example = "10 GOSUB 100:PRINT \"BACK\":END\n100 PRINT \"AWAY\"\n110 RETURN\nRUN")
  protected void returnFromGosub(P parser) {
    parser.emitLast(ControlStackOps.popCall(parser.stack()));
  }

  @Keyword(
      syntax = "ON number GOTO line, ...\nON number GOSUB line, ...",
      help =
          "Goes to, or calls, the first line if the number is 1, the second if it is 2, and so"
              + " on. For 0, or a number past the end of the list, it does nothing.",
      example = "10 ON 2 GOTO 20,30\n20 PRINT \"ONE\":END\n30 PRINT \"TWO\"\nRUN")
  protected void on(P parser) {
    Expr index = choice(parser);
    boolean calls = parser.selectsSubroutine();
    List<Target> targets = parser.list(parser::target);
    emitSelect(parser, index, targets, calls);
  }

  /** Emits an ON whose list of lines has been parsed, and skips any junk that follows the list. */
  protected final void emitSelect(P parser, Expr index, List<Target> targets, boolean calls) {
    Expr checked = index;
    if (!parser.atStatementEnd()) {
      Failure junk = parser.expected(":").at(parser.peek().span());
      checked = StandardFlowOps.requireChosen(index, constant(targets.size()), constant(junk));
      parser.skipStatement();
    }
    parser.code().emit(new Stmt.Select(checked, targets, calls));
  }

  /** An ON reads its list only up to the chosen line, so junk is found only if none is chosen. */
  @Callable
  @Pure
  public static int requireChosen(int index, int choices, Failure junk) {
    if (index < 1 || index > choices) {
      throw junk;
    }
    return index;
  }

  @Keyword(
      name = "REM",
      syntax = "REM remark",
      help = "A note for people. The rest of the line is not run.",
      example = "10 REM A CIRCLE OF RADIUS 2\n20 PRINT 3.14159*2*2\nRUN")
  protected void remark(P parser) {
    parser.restOfLine();
    parser.code().emit(Stmt.NOTHING);
  }
}
