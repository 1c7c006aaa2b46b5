package tenprint.dialect.gwbasic.keywords;

import static tenprint.engine.tree.Exprs.constant;
import static tenprint.engine.tree.Exprs.sequence;

import java.util.Optional;
import tenprint.dialect.gwbasic.files.ScreenOutput;
import tenprint.dialect.gwbasic.syntax.LineParser;
import tenprint.dialect.gwbasic.values.Errors;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.engine.program.LineTarget;
import tenprint.engine.program.Position;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Pure;
import tenprint.library.mbf.SoftErrors;

/**
 * ON ERROR and RESUME. Without a handler, arithmetic survives an overflow or a division by zero.
 */
public final class ErrorTrap implements SoftErrors {
  /** ERL for a line without a number. */
  private static final int DIRECT = 65_535;

  private final NumberedBasic basic;
  private final ScreenOutput screen;
  private LineTarget handler;

  /** The error that is being handled, or null. */
  private Failure handled;

  private Position failedAt;
  private Line blamedLine;
  private Span blamedSpan;
  private int number;
  private int line;

  public ErrorTrap(NumberedBasic basic, ScreenOutput screen) {
    this.basic = basic;
    this.screen = screen;
  }

  /** The error that is about to be thrown belongs to another line than the running one. */
  void blame(Line culprit, Span span) {
    blamedLine = culprit;
    blamedSpan = span;
  }

  /** Records an error, and gives its handler if it is trapped. */
  public Optional<Position> trap(Failure failure) {
    Line culprit = blamedLine;
    blamedLine = null;
    failedAt = basic.executor().position();
    number = Errors.numberOf(failure.code());
    Line source = culprit != null ? culprit : failedAt.line();
    line = source.isNumbered() ? source.number() : DIRECT;
    if (handler != null && handled == null) {
      handled = failure;
      noteDirectError();
      return Optional.of(handler.start());
    }
    handled = null;
    if (culprit != null) {
      throw basic.error(failure.at(blamedSpan), culprit);
    }
    return Optional.empty();
  }

  public boolean isHandling() {
    return handled != null;
  }

  /** The run has reached END, or the end of the program. */
  public void stopHandling() {
    handled = null;
  }

  /** The run has passed the program's last line. */
  public void requireResumed() {
    if (isHandling()) {
      Line last = basic.program().lineBefore(Integer.MAX_VALUE);
      basic.executor().moveTo(last.start());
      throw Errors.NO_RESUME.because("The error handler needs a RESUME or an END.");
    }
  }

  public void reset() {
    handler = null;
    handled = null;
    number = 0;
    line = 0;
  }

  @Override
  public void overflow() {
    survive(Errors.OVERFLOW);
  }

  @Override
  public void divisionByZero() {
    survive(Errors.DIVISION_BY_ZERO);
  }

  @Keyword(
      name = "ON ERROR",
      syntax = "ON ERROR GOTO line",
      help =
          "From now on, an error jumps to a line instead of stopping the program. There ERR and ERL"
              + " say what happened, and RESUME goes on. Line 0 turns this off.",
      example =
          "10 ON ERROR GOTO 40\n20 PRINT SQR(-1)\n30 END\n40 PRINT \"NO SUCH ROOT\":RESUME NEXT\nRUN")
  void onError(LineParser parser) {
    parser.expect("GOTO");
    parser.code().emit(ErrorTrapOps.setHandler(this, constant(parser.target())));
  }

  /** Inside a handler, ON ERROR GOTO 0 stops the program with the error being handled. */
  @Callable
  public void setHandler(LineTarget target) {
    if (target.number() != 0) {
      target.start();
    }
    handler = target.number() == 0 ? null : target;
    if (handler == null && isHandling()) {
      basic.executor().moveTo(failedAt);
      throw handled;
    }
  }

  @Keyword(
      syntax = "RESUME [NEXT | line]",
      help =
          "Ends an error handler. It tries the statement again, or goes on after it, or at a line.",
      example = "10 ON ERROR GOTO 40\n20 PRINT 10/N\n30 END\n40 N=2:RESUME\nRUN")
  void resume(LineParser parser) {
    LineTarget target = parser.atLineNumber() ? parser.target() : null;
    if (target == null || target.number() == 0) {
      parser.emitLast(
          ErrorTrapOps.resumption(this, constant(target == null && parser.accept("NEXT"))));
    } else {
      parser.emitLast(sequence(ErrorTrapOps.resumption(this, Exprs.FALSE), Exprs.NOTHING));
      parser.code().jump(target);
    }
  }

  @Callable
  public Position resumption(boolean skips) {
    if (!isHandling()) {
      handler = null;
      throw Errors.RESUME_WITHOUT_ERROR.because(
          "If the program ran into its handler, put an END before that.");
    }
    handled = null;
    number = 0;
    return skips ? Statements.after(failedAt) : Statements.startOf(failedAt);
  }

  @Keyword(
      syntax = "ERROR number",
      help = "Raises the error with a number from 1 to 255, which may be one of your own.",
      example = "10 ON ERROR GOTO 30\n20 ERROR 200:END\n30 PRINT \"ERROR\";ERR:RESUME NEXT\nRUN")
  void error(LineParser parser) {
    parser.emitLast(ErrorTrapOps.raise(parser.integer(1, 0xFF)));
  }

  @Callable
  public static void raise(int code) {
    throw Errors.numbered(code).raise();
  }

  @Keyword(
      syntax = "ERR",
      help =
          "The number of the last error, such as 11 for a division by zero or 53 for a missing file.",
      example = "10 ON ERROR GOTO 30\n20 PRINT 1/0:END\n30 PRINT \"ERROR\";ERR:RESUME NEXT\nRUN")
  @Pure
  public int err() {
    return number;
  }

  @Keyword(
      syntax = "ERL",
      help = "The line in which the last error happened.",
      example = "10 ON ERROR GOTO 30\n20 PRINT 1/0:END\n30 PRINT \"IN LINE\";ERL:RESUME NEXT\nRUN")
  @Pure
  public double erl() {
    return line;
  }

  private void survive(Errors error) {
    if (handler != null) {
      throw error.raise();
    }
    screen.warn(error.meaning());
  }

  private void noteDirectError() {
    if (line == DIRECT) {
      String note =
          "%s went to line %d, because ON ERROR GOTO is still in force. ON ERROR GOTO 0 ends that.";
      basic
          .peripherals()
          .teletype()
          .note(note.formatted('"' + handled.code().meaning() + '"', handler.number()));
    }
  }
}
