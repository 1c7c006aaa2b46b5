package tenprint.engine.evaluator;

import tenprint.engine.tree.Closure;
import tenprint.engine.tree.Operation;

/** The closures that call Java methods. */
final class Calls {
  private Calls() {}

  /** A call of a method that runs no BASIC, and leaves the clock alone. */
  static final class Pure extends Closure {
    private final Operation operation;
    private final Closure[] operands;
    private final boolean givesObject;

    Pure(Operation operation, Closure[] operands) {
      this.operation = operation;
      this.operands = operands;
      givesObject = !operation.result().isPrimitive();
    }

    @Override
    public long asBits() {
      return givesObject ? super.asBits() : operation.invokeForBits(operands);
    }

    @Override
    public Object asObject() {
      return operation.invokeForObject(operands);
    }
  }

  /** A call of any other method. That may run BASIC, which may call it again. */
  static final class Impure extends Closure {
    /** The method's own frames take about as much stack as this many closures. */
    private static final int OWN_DEPTH = 4;

    private final Pure call;
    private final Nesting nesting;
    private final int depth;

    /**
     * @param depth how many closures are open above this one, that no other call has counted
     */
    Impure(Operation operation, Closure[] operands, Nesting nesting, int depth) {
      call = new Pure(operation, operands);
      this.nesting = nesting;
      this.depth = depth + OWN_DEPTH;
    }

    @Override
    public long asBits() {
      if (!nesting.enter(depth)) {
        return nesting.onNewStack(call::asBits);
      }
      try {
        return call.asBits();
      } finally {
        nesting.leave(depth);
      }
    }

    @Override
    public Object asObject() {
      if (!nesting.enter(depth)) {
        return nesting.onNewStack(call::asObject);
      }
      try {
        return call.asObject();
      } finally {
        nesting.leave(depth);
      }
    }
  }
}
