package tenprint.dialect.mc1000.values;

import java.util.List;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Pure;
import tenprint.engine.tree.Reference;
import tenprint.library.variables.StandardArray;

/** An array, and how it is laid out in the MC1000's memory. */
@Pure
public final class Array extends StandardArray implements Named {
  public static final int ELEMENT_BYTES = 4;
  static final int NOWHERE = -1;

  /** The name, the size of the rest, and the rank. */
  private static final int HEADER_BYTES = 5;

  private final Name name;
  private final Variables variables;
  private int rank = NOWHERE;

  Array(Name name, Variables variables) {
    super(name.toString(), name.type(), Text.EMPTY, Errors::of);
    this.name = name;
    this.variables = variables;
  }

  @Override
  public Name key() {
    return name;
  }

  /** An element, for reading or for assignment. */
  public Reference at(List<Expr> subscripts) {
    Reference element = element(subscripts);
    return name.isString() ? new StringElement(this, slotOf(subscripts), element.load()) : element;
  }

  @Callable
  public void assign(int slot, Text value) {
    set(slot, variables.strings().assign(value, (Text) objectAt(slot)));
  }

  /** It now stands after so many other arrays, or {@link #NOWHERE}. */
  void place(int rank) {
    this.rank = rank;
  }

  @Override
  public boolean exists() {
    return rank != NOWHERE;
  }

  @Override
  public int passed() {
    return exists() ? rank : variables.arrays().size();
  }

  public int length() {
    return (int) count(sizes());
  }

  public int headerBytes() {
    return headerBytes(sizes());
  }

  public int bytes() {
    return headerBytes() + length() * ELEMENT_BYTES;
  }

  /**
   * The slot of the element that has a given rank in memory, where the first subscript is fastest.
   */
  public int slotInMemory(int rank) {
    int slot = 0;
    int rest = rank;
    for (int size : sizes()) {
      slot = slot * size + rest % size;
      rest /= size;
    }
    return slot;
  }

  @Override
  protected void reserve(int[] sizes) {
    long elements = Math.min(count(sizes), Character.MAX_VALUE);
    variables.add(this, (int) elements, headerBytes(sizes) + (int) elements * ELEMENT_BYTES);
  }

  private static int headerBytes(int[] sizes) {
    return HEADER_BYTES + Short.BYTES * sizes.length;
  }

  private record StringElement(Array array, Expr slot, Expr load) implements Reference {
    @Override
    public Class<?> type() {
      return Text.class;
    }

    @Override
    public Expr store(Expr value) {
      return ArrayOps.assign(array, slot, value);
    }
  }
}
