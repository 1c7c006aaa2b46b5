package tenprint.engine.tree;

/**
 * An expression that is ready to be evaluated. A subclass overrides {@link #asBits} or {@link
 * #asObject}, or both if it can have any type. Use the method that fits the expression's type.
 */
public abstract class Closure {
  protected Closure() {}

  /** The {@link Bits} of a primitive value. Any other is evaluated for its effect, and gives 0. */
  public long asBits() {
    asObject();
    return 0;
  }

  public Object asObject() {
    throw new IllegalStateException("The expression gives no object");
  }

  public final boolean asBoolean() {
    return asBits() != 0;
  }

  public final int asInt() {
    return (int) asBits();
  }

  public final float asFloat() {
    return Bits.toFloat(asBits());
  }

  public final double asDouble() {
    return Bits.toDouble(asBits());
  }
}
