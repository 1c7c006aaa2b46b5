package tenprint.engine.tree;

import java.util.List;

/** A {@link Callable} method, as the tree refers to it. There is one object for each method. */
public final class Operation {
  private final OperationTable table;
  private final int id;
  private final String name;
  private final boolean isStatic;
  private final boolean isPure;
  private final Class<?> result;
  private final List<Class<?>> parameters;

  public Operation(
      OperationTable table,
      int id,
      String name,
      boolean isStatic,
      boolean isPure,
      Class<?> result,
      Class<?>... parameters) {
    this.table = table;
    this.id = id;
    this.name = name;
    this.isStatic = isStatic;
    this.isPure = isPure;
    this.result = result;
    this.parameters = List.of(parameters);
  }

  /** The operation that a call makes. */
  public static Operation of(Expr call) {
    return ((Expr.Call) call).operation();
  }

  public Class<?> owner() {
    return table.owner();
  }

  public String name() {
    return name;
  }

  public boolean isStatic() {
    return isStatic;
  }

  /** See {@link Pure}. */
  public boolean isPure() {
    return isPure;
  }

  public Class<?> result() {
    return result;
  }

  /** The types of its parameters, without the receiver. */
  public List<Class<?>> parameters() {
    return parameters;
  }

  /** Evaluates the operands in order, and calls a method that gives a primitive or nothing. */
  public long invokeForBits(Closure[] operands) {
    return table.invokeForBits(id, operands);
  }

  /** The same, for a method that gives an object. */
  public Object invokeForObject(Closure[] operands) {
    return table.invokeForObject(id, operands);
  }

  @Override
  public String toString() {
    return owner().getSimpleName() + "." + name;
  }

  boolean takes(Expr... operands) {
    int first = isStatic ? 0 : 1;
    boolean fits =
        operands.length == first + parameters.size()
            && (isStatic || owner().isAssignableFrom(operands[0].type()));
    for (int i = 0; fits && i < parameters.size(); i++) {
      fits = parameters.get(i).isAssignableFrom(operands[first + i].type());
    }
    return fits;
  }
}
