package tenprint.dialect.meg4.runtime;

import static tenprint.engine.tree.Exprs.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tenprint.dialect.meg4.values.Scalar;
import tenprint.dialect.meg4.values.Type;
import tenprint.engine.error.Limit;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.Executor;
import tenprint.engine.runtime.Halt;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Pure;
import tenprint.interpreter.Binding;
import tenprint.machine.Break;
import tenprint.machine.meg4.Meg4;

/** Calls routines. Arguments and results pass through here, each as a number or as a text. */
public final class Calls {
  public static final int DEEPEST = 10_000;

  private final Executor executor;
  private final Meg4 machine;
  private final Continuation continuation;
  private final double[] numbers = new double[Limit.MAX_OPERANDS];
  private final String[] texts = new String[Limit.MAX_OPERANDS];
  private Activation innermost;
  private long halts;

  public Calls(Executor executor, Meg4 machine, Continuation continuation) {
    this.executor = executor;
    this.machine = machine;
    this.continuation = continuation;
  }

  /** Lowers a call whose arguments have been evaluated, for the body that the routine has now. */
  public Expr lowerCall(Routine routine, Body body, List<Expr> arguments) {
    List<Expr> steps = new ArrayList<>();
    for (Expr argument : arguments) {
      steps.add(lowerPass(steps.size(), argument));
    }
    steps.add(CallsOps.invoke(this, constant(routine), constant(body.signature())));
    if (body.isFunction()) {
      Type type = Type.of(body.name());
      steps.add(
          type == Type.STRING
              ? CallsOps.text(this)
              : type.narrow(Exprs.convert(CallsOps.number(this), type.jvm())));
    }
    return Exprs.sequence(steps);
  }

  /** Lowers the passing of a function's result, which uses the first argument's slot. */
  public Expr lowerResult(Expr value) {
    return lowerPass(0, value);
  }

  @Callable
  @Pure
  public void pass(int index, double number) {
    numbers[index] = number;
  }

  @Callable
  @Pure
  public void pass(int index, String text) {
    texts[index] = text;
  }

  @Callable
  public double number() {
    return numbers[0];
  }

  @Callable
  public String text() {
    return texts[0];
  }

  @Callable
  public void invoke(Routine routine, String signature) {
    start(routine.bodyFor(signature));
  }

  /** Runs a body, whose arguments have been passed. */
  public void start(Body body) {
    innermost = new Activation(body, innermost, machine);
    body.bind(numbers, texts);
    run(body.entry());
  }

  @Callable
  @Pure
  public int addressOf(Scalar local) {
    return innermost.addressOf(local);
  }

  /** How many calls have never returned, because the program ended in them. */
  public long halts() {
    return halts;
  }

  /** The bodies of the open calls, innermost first. */
  public Stream<Body> openBodies() {
    return open().map(Activation::body);
  }

  /** The local variables of an open call. Level 0 is the innermost. */
  public List<Binding> locals(int level) {
    return open().skip(level).findFirst().map(Activation::bindings).orElse(List.of());
  }

  private Stream<Activation> open() {
    return Stream.iterate(innermost, Objects::nonNull, Activation::caller);
  }

  private Expr lowerPass(int index, Expr value) {
    return CallsOps.pass(
        this, constant(index), value.is(String.class) ? value : Exprs.convert(value, double.class));
  }

  private void run(Position from) {
    Activation activation = innermost;
    Position caller = executor.position();
    try {
      executor.call(from);
    } catch (Break stop) {
      suspend(activation, caller);
      throw stop;
    } catch (Halt halt) {
      halts++;
      throw halt;
    } finally {
      innermost = activation.caller();
      activation.close();
    }
  }

  /** Adds the rest of a call to the continuation, and moves the caller past its call. */
  private void suspend(Activation activation, Position caller) {
    Position at = executor.position();
    if (activation.isResumable()) {
      activation.save();
      continuation.suspend(at, () -> resume(activation, at));
    } else {
      continuation.markUnresumable(at);
    }
    executor.moveTo(caller == null ? null : caller.next());
  }

  private void resume(Activation suspended, Position at) {
    innermost = new Activation(suspended.body(), null, machine);
    suspended.restore();
    run(at);
  }
}
