package tenprint.engine.runtime;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Pure;
import tenprint.engine.tree.Reference;
import tenprint.interpreter.Binding;

/**
 * An array with subscripts from 0, kept in one plain JVM array with the last subscript varying
 * fastest. The object stands for the name, so it outlives DIM, ERASE and CLEAR. Whatever is not a
 * plain hit goes to the dialect's {@link #miss}.
 */
@Pure
public abstract class ArrayVariable {
  private static final int[] UNDIMENSIONED = {};

  private final String name;
  private final Class<?> type;
  private final Object empty;
  private int[] sizes = UNDIMENSIONED;

  // Zero unless the array is allocated and has that many dimensions, so one test checks it all.
  private int length;
  private int rows;
  private int columns;

  private int[] ints;
  private long[] longs;
  private float[] floats;
  private double[] doubles;
  private Object[] objects;

  /**
   * @param type {@code int}, {@code long}, {@code float}, {@code double} or a class
   * @param empty what elements of a class start as
   */
  protected ArrayVariable(String name, Class<?> type, Object empty) {
    this.name = name;
    this.type = type;
    this.empty = empty;
  }

  /**
   * The subscripts name no allocated element. Dimensions the array and gives its {@link #slot}, or
   * throws the dialect's error.
   */
  protected abstract int miss(int[] subscripts);

  public final String name() {
    return name;
  }

  public final Class<?> type() {
    return type;
  }

  public final boolean isDimensioned() {
    return sizes != UNDIMENSIONED;
  }

  /** How many elements there are along each dimension. */
  public final int[] sizes() {
    return sizes.clone();
  }

  /** How many elements an array of these sizes has, or {@code Long.MAX_VALUE} if that is more. */
  public static long count(int[] sizes) {
    return (long) Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** Makes all the elements, empty. */
  public final void allocate(int[] sizes) {
    store(Array.newInstance(type.isPrimitive() ? type : Object.class, (int) count(sizes)), sizes);
    if (objects != null) {
      Arrays.fill(objects, empty);
    }
  }

  public final void erase() {
    store(null, UNDIMENSIONED);
  }

  /** Whether there is a subscript for each dimension, within its size. */
  public static boolean isWithin(int[] subscripts, int[] sizes) {
    boolean within = subscripts.length == sizes.length;
    for (int i = 0; within && i < sizes.length; i++) {
      within = subscripts[i] >= 0 && subscripts[i] < sizes[i];
    }
    return within;
  }

  /** The element that {@code int} subscripts name. A store evaluates them before its value. */
  public final Reference element(List<Expr> subscripts) {
    return elementAt(slotOf(subscripts));
  }

  /** The element in a slot. */
  protected final Reference elementAt(Expr slot) {
    return new Element(this, slot);
  }

  /** The slot that {@code int} subscripts name. */
  protected final Expr slotOf(List<Expr> subscripts) {
    return switch (subscripts.size()) {
      case 1 -> ArrayVariableOps.slot(this, subscripts.get(0));
      case 2 -> ArrayVariableOps.slot(this, subscripts.get(0), subscripts.get(1));
      default -> ArrayVariableOps.slot(this, Exprs.newArray(int.class, subscripts));
    };
  }

  @Callable
  public final int slot(int i) {
    return i >= 0 && i < length ? i : miss(new int[] {i});
  }

  @Callable
  public final int slot(int i, int j) {
    return i >= 0 && i < rows && j >= 0 && j < columns ? i * columns + j : miss(new int[] {i, j});
  }

  @Callable
  public final int slot(int[] subscripts) {
    if (!isWithin(subscripts, sizes)) {
      return miss(subscripts);
    }
    int slot = 0;
    for (int i = 0; i < sizes.length; i++) {
      slot = slot * sizes[i] + subscripts[i];
    }
    return slot;
  }

  @Callable
  public final int intAt(int slot) {
    return ints[slot];
  }

  @Callable
  public final long longAt(int slot) {
    return longs[slot];
  }

  @Callable
  public final float floatAt(int slot) {
    return floats[slot];
  }

  @Callable
  public final double doubleAt(int slot) {
    return doubles[slot];
  }

  @Callable
  public final Object objectAt(int slot) {
    return objects[slot];
  }

  @Callable
  public final void set(int slot, int value) {
    ints[slot] = value;
  }

  @Callable
  public final void set(int slot, long value) {
    longs[slot] = value;
  }

  @Callable
  public final void set(int slot, float value) {
    floats[slot] = value;
  }

  @Callable
  public final void set(int slot, double value) {
    doubles[slot] = value;
  }

  @Callable
  public final void set(int slot, Object value) {
    objects[slot] = value;
  }

  /** The array as it is shown to the user, with its boxed values written as literals. */
  public Binding binding(String typeName, Function<Object, String> literal) {
    Object values =
        Stream.<Object>of(ints, longs, floats, doubles, objects)
            .filter(a -> a != null)
            .findAny()
            .get();
    return new ArrayBinding(
        name, typeName, sizes, slot -> literal.apply(Array.get(values, (int) slot)));
  }

  private void store(Object values, int[] sizes) {
    this.sizes = sizes == UNDIMENSIONED ? sizes : sizes.clone();
    length = sizes.length == 1 ? sizes[0] : 0;
    rows = sizes.length == 2 ? sizes[0] : 0;
    columns = sizes.length == 2 ? sizes[1] : 0;
    ints = values instanceof int[] array ? array : null;
    longs = values instanceof long[] array ? array : null;
    floats = values instanceof float[] array ? array : null;
    doubles = values instanceof double[] array ? array : null;
    objects = values instanceof Object[] array ? array : null;
  }

  private record Element(ArrayVariable array, Expr slot) implements Reference {
    @Override
    public Class<?> type() {
      return array.type;
    }

    @Override
    public Expr load() {
      return switch (array.type.getName()) {
        case "int" -> ArrayVariableOps.intAt(array, slot);
        case "long" -> ArrayVariableOps.longAt(array, slot);
        case "float" -> ArrayVariableOps.floatAt(array, slot);
        case "double" -> ArrayVariableOps.doubleAt(array, slot);
        default -> Exprs.convert(ArrayVariableOps.objectAt(array, slot), array.type);
      };
    }

    @Override
    public Expr store(Expr value) {
      return ArrayVariableOps.set(array, slot, value);
    }
  }
}
