package tenprint.engine.compiler;

import static tenprint.engine.tree.Exprs.constant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import tenprint.engine.program.Position;
import tenprint.engine.program.PositionCodeOps;
import tenprint.engine.runtime.ClosedSubroutine;
import tenprint.engine.runtime.ClosedSubroutineOps;
import tenprint.engine.runtime.Compiler;
import tenprint.engine.runtime.Region;
import tenprint.engine.runtime.RegionOps;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Operation;
import tenprint.engine.tree.Operator;

/**
 * The frame of a region's method: its locals, its exits, and its exception handler.
 *
 * <p>Pure code keeps the fuel and its position in locals, which costs almost nothing. Such code is
 * <i>guarded</i>: if it throws, the handler hands both to the executor, and throws again.
 */
final class RegionMethod {
  static final Expr.Local SELF = new Expr.Local(Region.class, "this");
  static final Expr.Local DEPTH = new Expr.Local(int.class, "depth");
  static final Expr.Local FUEL = new Expr.Local(int.class, "fuel");
  static final Expr.Local SCRATCH = new Expr.Local(int.class, "scratch");
  private static final Expr.Local AT = new Expr.Local(int.class, "at");
  static final int FIRST_FREE_SLOT = 5;

  private final boolean isClosed;
  private final MethodVisitor code;
  private final ExprEmitter exprs;
  private final Map<Position, Integer> indexes = new LinkedHashMap<>();
  private final Map<Position, Label> labels = new HashMap<>();
  private final List<Position> exits = new ArrayList<>();
  private final Label handler = new Label();
  private final Plan plan;
  private Label guardEnd;
  private boolean hasHandler;

  RegionMethod(HiddenClass<? extends Region> owner, Plan plan, Compiler compiler, int freeSlot) {
    this.plan = plan;
    isClosed = owner.superclass() == ClosedSubroutine.class;
    Operation overridden =
        Operation.of(
            isClosed
                ? ClosedSubroutineOps.call(Exprs.zero(ClosedSubroutine.class), FUEL)
                : PositionCodeOps.run(SELF, DEPTH));
    List<Expr.Local> frame =
        isClosed ? List.of(SELF, FUEL, SCRATCH, AT) : List.of(SELF, DEPTH, FUEL, SCRATCH, AT);
    code = owner.method(overridden.name(), Bytecode.descriptor(overridden));
    exprs = new ExprEmitter(code, owner, compiler, frame, freeSlot);
  }

  /** Whether it is the method of a {@link ClosedSubroutine}. */
  boolean isClosed() {
    return isClosed;
  }

  MethodVisitor code() {
    return code;
  }

  ExprEmitter exprs() {
    return exprs;
  }

  /** The prologue. A call that is nested too deep goes back to the trampoline. */
  void begin(Position entry) {
    set(AT, at(entry));
    if (isClosed) {
      return;
    }
    Label start = new Label();
    set(FUEL, RegionOps.borrow(SELF));
    push(DEPTH);
    Bytecode.push(code, Region.MAX_DEPTH);
    code.visitJumpInsn(Opcodes.IF_ICMPLE, start);
    leave(entry);
    code.visitLabel(start);
  }

  /** The index by which the code names a position. */
  Expr at(Position position) {
    indexes.putIfAbsent(position, indexes.size());
    return constant((int) indexes.get(position));
  }

  /** Where to jump to reach a position: its code, or an exit if it lies outside. */
  Label label(Position position) {
    Label label = labels.get(position);
    if (label == null) {
      label = new Label();
      labels.put(position, label);
      if (!plan.contains(position)) {
        exits.add(position);
      }
    }
    return label;
  }

  void spend(int microseconds) {
    if (microseconds > Short.MAX_VALUE) {
      push(FUEL);
      Bytecode.push(code, microseconds);
      code.visitInsn(Opcodes.ISUB);
      store(FUEL);
    } else if (microseconds > 0) {
      code.visitIincInsn(exprs.slotOf(FUEL), -microseconds);
    }
  }

  void spend(Expr microseconds) {
    if (microseconds instanceof Expr.Constant known) {
      spend((int) known.value());
    } else {
      set(FUEL, Operator.SUBTRACT.of(FUEL, microseconds));
    }
  }

  /**
   * Polls at the head of an inner loop. The poll jumps back to its own test, so that to the JIT
   * compiler it lies outside the loop, whose invariants can then be hoisted.
   */
  void pollOutside(Position head) {
    Label fuelled = skipIfFuelled();
    call(RegionOps.poll(SELF, at(head), FUEL));
    set(FUEL, RegionOps.borrow(SELF));
    code.visitJumpInsn(Opcodes.IFNE, label(head));
    leave(head);
    code.visitLabel(fuelled);
  }

  /** Polls elsewhere. A test of its own would be recompiled the first time that it failed. */
  void poll(Position position) {
    call(RegionOps.topUp(SELF, at(position), FUEL));
    store(FUEL);
    Label fuelled = skipIfFuelled();
    leave(position);
    code.visitLabel(fuelled);
  }

  /** Emits a call of {@link Region}'s, which looks after the time and the position by itself. */
  void call(Expr call) {
    unguard();
    push(call);
  }

  /** Returns what such a call gives. */
  void exit(Expr call) {
    call(call);
    code.visitInsn(Opcodes.ARETURN);
  }

  void set(Expr.Local local, Expr value) {
    push(value);
    store(local);
  }

  /** Moves the top of the JVM's stack to a local. */
  void store(Expr.Local local) {
    code.visitVarInsn(Opcodes.ISTORE, exprs.slotOf(local));
  }

  /** Pure code that may throw comes next. */
  void guard(Position position) {
    guard(at(position));
  }

  /** The same, for the call of a closed subroutine. */
  void guardCall(Position gosub) {
    guard(Operator.XOR.of(at(gosub), constant(-1)));
  }

  private void guard(Expr at) {
    if (guardEnd == null) {
      Label start = new Label();
      guardEnd = new Label();
      hasHandler = true;
      code.visitTryCatchBlock(start, guardEnd, handler, null);
      code.visitLabel(start);
    }
    set(AT, at);
  }

  /** Writes the exits and the handler, and gives the positions that the code has indexes for. */
  Position[] end() {
    unguard();
    for (Position exit : exits) {
      code.visitLabel(labels.get(exit));
      leave(exit);
    }
    if (hasHandler) {
      code.visitLabel(handler);
      call(RegionOps.unwind(SELF, AT, FUEL));
      code.visitInsn(Opcodes.ATHROW);
    }
    code.visitMaxs(0, 0);
    return indexes.keySet().toArray(new Position[0]);
  }

  private void leave(Position position) {
    exit(RegionOps.leave(SELF, at(position), FUEL));
  }

  private Label skipIfFuelled() {
    Label fuelled = new Label();
    push(FUEL);
    code.visitJumpInsn(Opcodes.IFGT, fuelled);
    return fuelled;
  }

  private void push(Expr value) {
    exprs.value(value, Map.of());
  }

  private void unguard() {
    if (guardEnd != null) {
      code.visitLabel(guardEnd);
      guardEnd = null;
    }
  }
}
