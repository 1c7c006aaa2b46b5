package tenprint.dialect.gwbasic.keywords;

import tenprint.dialect.gwbasic.values.Errors;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Position;
import tenprint.engine.program.Stmt;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;

/**
 * A FOR or a WHILE. Each time that one runs, GW-BASIC looks ahead for its NEXT or WEND, by counting
 * the loops between. Only that partner can repeat the loop.
 */
@Pure
public final class LoopStart {
  private final LoopKind kind;
  private final Position bracket;
  private final String counter;
  private final ControlStack stack;
  private final ErrorTrap errors;
  private final Listing listing;
  private final Position body;
  private long checkedVersion = -1;

  // A FOR keeps its values here from its first test until it pushes its frame.
  private double limit;
  private double step;

  /** The counter of a WHILE is null. */
  LoopStart(LoopKind kind, Position bracket, String counter, ControlStack stack, ErrorTrap errors) {
    this.kind = kind;
    this.bracket = bracket;
    this.counter = counter;
    this.stack = stack;
    this.errors = errors;
    listing = bracket.line().listing();
    body = kind.body(bracket);
  }

  /** Finds the partner, and ends this loop if an earlier run of it was left by a jump. */
  @Callable
  public void enter() {
    if (checkedVersion != listing.version()) {
      lookAhead();
      checkedVersion = listing.version();
    }
    if (stack.unwindTo(body) != null) {
      stack.popLoop();
    }
  }

  @Callable
  public void remember(double newLimit, double newStep) {
    limit = newLimit;
    step = newStep;
  }

  @Callable
  public double limit() {
    return limit;
  }

  @Callable
  public double step() {
    return step;
  }

  private void lookAhead() {
    Position last = kind.exit().resolve(bracket).previous().previous();
    if (kind == LoopKind.FOR && !(last.stmt() instanceof Stmt.Next)) {
      errors.blame(last.line(), last.instruction().span());
      throw Errors.SYNTAX_ERROR.because("Only a variable may follow NEXT.");
    }
    if (last.stmt() instanceof Stmt.Next next
        && next.counter() != null
        && !next.counter().equals(counter)) {
      errors.blame(last.line(), last.instruction().span());
      throw Errors.NEXT_WITHOUT_FOR.because(
          "This NEXT pairs with the FOR of another variable. An inner loop must end first, and a"
              + " loop can have only one NEXT.");
    }
  }
}
