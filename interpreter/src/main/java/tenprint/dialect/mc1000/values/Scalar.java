package tenprint.dialect.mc1000.values;

import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Pure;
import tenprint.engine.tree.Variable;

/** A simple variable or a function. It takes memory only from when it is first given a value. */
@Pure
public final class Scalar extends Variable implements Named {
  private final Name name;
  private final Variables variables;
  private boolean exists;
  private int rank;

  Scalar(Name name, Variables variables) {
    super(name.toString(), name.type(), name.isString() ? Text.EMPTY : null);
    this.name = name;
    this.variables = variables;
  }

  @Override
  public Name key() {
    return name;
  }

  /** The MC1000 makes the variable before it works out the value. */
  @Override
  public Expr store(Expr value) {
    Expr kept = name.isString() ? StringSpaceOps.assign(variables.strings(), value, load()) : value;
    return Exprs.sequence(ScalarOps.create(this), update(kept));
  }

  /** Stores a number in a variable that is known to exist. */
  public Expr update(Expr value) {
    return super.store(value);
  }

  @Callable
  public void create() {
    if (!exists) {
      variables.add(this);
    }
  }

  /** It now exists, after so many others. */
  void place(int rank) {
    this.rank = rank;
    exists = true;
  }

  @Override
  public boolean exists() {
    return exists;
  }

  @Override
  public int passed() {
    return exists ? rank : variables.scalars().size();
  }

  @Override
  public void clear() {
    super.clear();
    exists = false;
  }
}
