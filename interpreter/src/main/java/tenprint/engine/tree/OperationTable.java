package tenprint.engine.tree;

import java.util.Arrays;
import java.util.List;

/**
 * The {@link Callable} methods of one class, each known by an id. The build writes the subclasses.
 * Overloads have neighbouring ids.
 */
public abstract class OperationTable {
  private final Class<?> owner;
  private final Operation[] operations;

  protected OperationTable(Class<?> owner, int size) {
    this.owner = owner;
    operations = new Operation[size];
  }

  protected Operation describe(int id) {
    throw unknown(id);
  }

  protected long invokeForBits(int id, Closure[] operands) {
    throw unknown(id);
  }

  protected Object invokeForObject(int id, Closure[] operands) {
    throw unknown(id);
  }

  /** Made on first use, since a program calls few of them. */
  protected final Operation operation(int id) {
    if (operations[id] == null) {
      operations[id] = describe(id);
    }
    return operations[id];
  }

  /** A call of the first overload that takes the operands. */
  protected final Expr buildCall(int first, int overloads, Expr... operands) {
    for (int id = first; id < first + overloads; id++) {
      if (operation(id).takes(operands)) {
        return new Expr.Call(operation(id), List.of(operands));
      }
    }
    List<?> types = Arrays.stream(operands).map(Expr::type).toList();
    throw new IllegalArgumentException(operation(first) + " does not take " + types);
  }

  protected final IllegalArgumentException unknown(int id) {
    return new IllegalArgumentException(owner.getName() + " has no such method: " + id);
  }

  final Class<?> owner() {
    return owner;
  }
}
