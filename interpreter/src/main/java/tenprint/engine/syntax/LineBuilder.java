package tenprint.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Instruction;
import tenprint.engine.program.Line;
import tenprint.engine.program.Parse;
import tenprint.engine.program.Position;
import tenprint.engine.program.Stmt;
import tenprint.engine.program.Surcharge;
import tenprint.engine.program.Target;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;

/** Gathers a line's instructions as its parser emits them. */
public final class LineBuilder {
  /** Keeps the sum of a region's costs within an {@code int}. */
  private static final int MAX_COST = 2_000_000;

  private final Line line;
  private final Cursor cursor;
  private final TreeRecorder tree;
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Object> declarations = new ArrayList<>();
  private int statementStart;
  private boolean opening;
  private int cost;
  private Surcharge surcharge;

  LineBuilder(Line line, Cursor cursor, TreeRecorder tree) {
    this.line = line;
    this.cursor = cursor;
    this.tree = tree;
  }

  public Line line() {
    return line;
  }

  /** A statement starts at the next token, and takes at least so many microseconds. */
  public void openStatement(int cost) {
    statementStart = cursor.peek().start();
    tree.openStatement(statementStart);
    opening = true;
    charge(cost);
  }

  /** Adds machine time to the next instruction. */
  public void charge(int microseconds) {
    cost = Math.min(MAX_COST, cost + microseconds);
  }

  /** Sets or, with null, removes the next instruction's surcharge. */
  public void setSurcharge(Surcharge surcharge) {
    this.surcharge = surcharge;
  }

  /** Takes back what has been charged, for something that runs later: a function's body, say. */
  public int takeCharge() {
    int charged = cost;
    cost = 0;
    return charged;
  }

  public void emit(Stmt stmt) {
    instructions.add(new Instruction(stmt, cursor.since(statementStart), cost, surcharge, opening));
    opening = false;
    cost = 0;
    surcharge = null;
  }

  /** Emits an expression for its effect, or as a jump if it gives a {@link Position}. */
  public void emit(Expr expr) {
    emit(expr.is(Position.class) ? new Stmt.Transfer(expr) : new Stmt.Evaluate(expr));
  }

  public void jump(Target target) {
    emit(new Stmt.Jump(target));
  }

  public void jumpUnless(Expr test, Target target) {
    emit(new Stmt.Branch(Exprs.not(test), target));
  }

  /** Makes the label stand for the next instruction. */
  public void place(Target.Label label) {
    label.place(here());
  }

  /** Where the next instruction will stand. */
  public Position here() {
    return line.position(instructions.size());
  }

  /** Where control goes after the next instruction: what a GOSUB or a STOP remembers. */
  public Expr resumption() {
    return Exprs.constant(here().next());
  }

  /** Records something that counts whether or not the line runs. */
  public void declare(Object declaration) {
    declarations.add(declaration);
  }

  /** Gives the action that takes back all that is emitted and declared from now on. */
  Runnable checkpoint() {
    int emitted = instructions.size();
    int declared = declarations.size();
    int oldStart = statementStart;
    int oldCost = cost;
    Surcharge oldSurcharge = surcharge;
    boolean wasOpening = opening;
    return () -> {
      instructions.subList(emitted, instructions.size()).clear();
      declarations.subList(declared, declarations.size()).clear();
      statementStart = oldStart;
      cost = oldCost;
      surcharge = oldSurcharge;
      opening = wasOpening;
    };
  }

  Parse build(Failure error) {
    return new Parse(
        List.copyOf(instructions), List.copyOf(declarations), Optional.ofNullable(error));
  }
}
