package tenprint.engine.compiler;

import static tenprint.engine.compiler.RegionMethod.DEPTH;
import static tenprint.engine.compiler.RegionMethod.FUEL;
import static tenprint.engine.compiler.RegionMethod.SCRATCH;
import static tenprint.engine.compiler.RegionMethod.SELF;
import static tenprint.engine.tree.Exprs.constant;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import tenprint.engine.program.Position;
import tenprint.engine.program.PositionCodeOps;
import tenprint.engine.program.Stmt;
import tenprint.engine.runtime.Assumptions.Link;
import tenprint.engine.runtime.ClosedSubroutine;
import tenprint.engine.runtime.ClosedSubroutineOps;
import tenprint.engine.runtime.Compiler;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.runtime.ControlStackOps;
import tenprint.engine.runtime.Executor;
import tenprint.engine.runtime.Region;
import tenprint.engine.runtime.RegionOps;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Operator;
import tenprint.engine.tree.Variable;

/** Emits the control flow of a region. */
final class RegionEmitter {
  /** Past so many regions, optimising a call at each GOSUB takes longer than it saves. */
  private static final int MANY_REGIONS = 50;

  private final Plan plan;
  private final Executor executor;
  private final Subroutines subroutines;
  private final ControlStack stack;
  private final RegionMethod method;
  private final MethodVisitor code;
  private final ExprEmitter exprs;
  private final Map<Variable, Integer> registers = new LinkedHashMap<>();
  private Step step;
  private Position following;

  RegionEmitter(
      Plan plan,
      Executor executor,
      HiddenClass<? extends Region> owner,
      Compiler compiler,
      Subroutines subroutines) {
    this.plan = plan;
    this.executor = executor;
    this.subroutines = subroutines;
    stack = executor.stack();

    int slot = RegionMethod.FIRST_FREE_SLOT;
    for (Variable variable : plan.hotVariables()) {
      registers.put(variable, slot);
      slot += 2;
    }
    method = new RegionMethod(owner, plan, compiler, slot);
    code = method.code();
    exprs = method.exprs();
  }

  /** Writes the method, and gives the positions that its indexes stand for. */
  Position[] emit() {
    List<Step> steps = plan.steps();
    method.begin(plan.entry());
    exprs.fill(registers);
    for (int i = 0; i < steps.size(); i++) {
      step = steps.get(i);
      following = i + 1 < steps.size() ? steps.get(i + 1).position() : null;
      prepare();
      perform(step.stmt());
    }
    return method.end();
  }

  private void prepare() {
    code.visitLabel(method.label(step.position()));
    if (plan.headsInnerLoop(step)) {
      method.pollOutside(step.position());
    } else if (plan.isPolled(step)) {
      method.poll(step.position());
    }
    if (plan.isWatched(step)) {
      method.call(RegionOps.watch(SELF, here(), FUEL));
      method.store(FUEL);
    }
    method.spend(step.instruction().cost());
    if (step.instruction().surcharge() != null) {
      method.spend(plan.assumptions().timeOf(step.instruction().surcharge()));
    }
  }

  private void perform(Stmt stmt) {
    if (step.holds()) {
      method.exit(RegionOps.hold(SELF, here(), FUEL));
    } else if (stmt instanceof Stmt.Jump) {
      follow(step.links().get(0), true);
    } else if (stmt instanceof Stmt.Branch) {
      branch(step.links().get(0));
    } else if (stmt instanceof Stmt.Gosub) {
      gosub(step.links().get(0), true);
    } else if (stmt instanceof Stmt.Select select) {
      select(select);
    } else if (stmt instanceof Stmt.Transfer) {
      transfer();
    } else if (stmt instanceof Stmt.Next next) {
      next(next);
    } else {
      value();
      Bytecode.discard(code, step.expr().type());
      goOn(true);
    }
  }

  /** Pushes the value of the step's expression. */
  private void value() {
    if (step.pure()) {
      pure(step.expr());
    } else {
      method.call(RegionOps.sync(SELF, here(), FUEL));
      exprs.value(step.expr(), Map.of());
      method.set(FUEL, RegionOps.recover(SELF));
      exprs.fill(registers);
    }
  }

  private void pure(Expr expr) {
    guard(expr);
    exprs.value(expr, registers);
  }

  private void guard(Expr expr) {
    if (Trees.mayFail(expr)) {
      method.guard(step.position());
    }
  }

  private void jumpIf(boolean wanted, Label target) {
    if (step.pure()) {
      guard(step.expr());
      exprs.jumpIf(wanted, step.expr(), target, registers);
    } else {
      value();
      code.visitJumpInsn(wanted ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }
  }

  /**
   * Goes to a position.
   *
   * @param last whether the step emits nothing after this, so that it can fall through
   */
  private void goTo(Position position, boolean last) {
    if (!last || position != following) {
      code.visitJumpInsn(Opcodes.GOTO, method.label(position));
    }
  }

  private void goOn(boolean last) {
    goTo(step.position().next(), last);
  }

  private void follow(Link link, boolean last) {
    if (link.failure() == null) {
      method.spend(link.searchTime());
      goTo(link.position(), last);
    } else {
      pure(Exprs.fire(link.failure()));
      code.visitInsn(Opcodes.ACONST_NULL);
      code.visitInsn(Opcodes.ATHROW);
    }
  }

  private void branch(Link link) {
    if (link.failure() == null) {
      jumpIf(true, method.label(link.position()));
      goOn(true);
    } else {
      jumpIf(false, method.label(step.position().next()));
      follow(link, true);
    }
  }

  private void gosub(Link link, boolean last) {
    if (link.failure() != null) {
      follow(link, last);
      return;
    }
    method.spend(link.searchTime());
    Position entry = link.position();
    Optional<Subroutines.Closed> closed =
        executor.isWatched() ? Optional.empty() : subroutines.at(entry);
    closed.ifPresentOrElse(callee -> callClosed(entry, callee), () -> callRegion(entry));
    exprs.fill(registers);
    goOn(last);
  }

  /** The outermost call checks that the frames would have fitted. */
  private void callClosed(Position entry, Subroutines.Closed callee) {
    plan.assumptions().include(callee.assumptions());
    if (!method.isClosed()) {
      Label fits = new Label();
      exprs.jumpIf(
          true, ControlStackOps.hasRoomForCalls(stack, constant(callee.calls())), fits, registers);
      method.exit(RegionOps.callSlowly(SELF, constant(entry), here(), FUEL));
      code.visitLabel(fits);
    }
    method.guardCall(step.position());
    method.set(
        FUEL,
        ClosedSubroutineOps.call(new Expr.Constant(ClosedSubroutine.class, callee.code()), FUEL));
    if (!method.isClosed()) {
      method.poll(step.position().next());
    }
  }

  /**
   * Calls the subroutine's region as a JVM method. The BASIC stack stays the truth: if control
   * comes back to any place but the one after the GOSUB, that place is passed up.
   */
  private void callRegion(Position entry) {
    Expr resume = constant(step.position().next());
    if (executor.regionCount() > MANY_REGIONS) {
      method.call(RegionOps.gosub(SELF, constant(entry), resume, DEPTH, FUEL));
    } else {
      callInPlace(entry, resume);
    }
    returnUnlessNull();
    method.set(FUEL, RegionOps.borrow(SELF));
  }

  /** With a call site of its own, the JIT compiler sees one callee, and can inline it. */
  private void callInPlace(Position entry, Expr resume) {
    pure(ControlStackOps.pushCall(stack, resume));
    method.store(SCRATCH);
    method.call(RegionOps.settle(SELF, FUEL));
    Expr callee = RegionOps.codeAt(SELF, constant(entry));
    Expr reached = PositionCodeOps.run(callee, Operator.ADD.of(DEPTH, constant(1)));
    method.call(RegionOps.unlessBack(SELF, reached, resume, SCRATCH, DEPTH));
  }

  private Expr here() {
    return method.at(step.position());
  }

  private void returnUnlessNull() {
    Label goOn = new Label();
    code.visitInsn(Opcodes.DUP);
    code.visitJumpInsn(Opcodes.IFNULL, goOn);
    code.visitInsn(Opcodes.ARETURN);
    code.visitLabel(goOn);
    code.visitInsn(Opcodes.POP);
  }

  private void select(Stmt.Select select) {
    List<Link> links = step.links();
    if (links.isEmpty()) {
      value();
      method.store(SCRATCH);
      method.exit(RegionOps.select(SELF, SCRATCH, here(), FUEL));
      return;
    }
    Label[] cases = new Label[links.size()];
    for (int i = 0; i < cases.length; i++) {
      cases[i] = new Label();
    }
    value();
    code.visitTableSwitchInsn(1, cases.length, method.label(step.position().next()), cases);
    for (int i = 0; i < cases.length; i++) {
      code.visitLabel(cases[i]);
      if (select.calls()) {
        gosub(links.get(i), false);
      } else {
        follow(links.get(i), false);
      }
    }
  }

  private void transfer() {
    if (method.isClosed()) {
      exprs.value(FUEL, registers);
      code.visitInsn(Opcodes.IRETURN);
      return;
    }
    if (step.pure()) {
      pure(step.expr());
      method.call(RegionOps.settle(SELF, FUEL));
    } else {
      method.call(RegionOps.sync(SELF, here(), FUEL));
      exprs.value(step.expr(), Map.of());
    }
    code.visitInsn(Opcodes.ARETURN);
  }

  /** If the stack agrees with the text about which loop this is, its step runs right here. */
  private void next(Stmt.Next next) {
    if (step.loop() != null) {
      Label expected = new Label();
      pure(ControlStackOps.unwindsTo(stack, constant(step.loop()), constant(next)));
      code.visitJumpInsn(Opcodes.IFNE, expected);
      method.exit(RegionOps.next(SELF, here(), FUEL));
      code.visitLabel(expected);
      jumpIf(true, method.label(step.loop().body()));
      exprs.value(ControlStackOps.popLoop(stack), registers);
      goOn(true);
    } else {
      method.exit(RegionOps.next(SELF, here(), FUEL));
    }
  }
}
