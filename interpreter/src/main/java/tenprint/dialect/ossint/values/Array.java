package tenprint.dialect.ossint.values;

import java.util.Arrays;
import tenprint.engine.runtime.ArrayVariable;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;
import tenprint.interpreter.Binding;
import tenprint.library.atari.values.Errors;

/** An array of numbers, with one or two dimensions. It always needs a DIM. */
@Pure
public final class Array extends ArrayVariable {

  private final Heap heap;

  Array(String name, Heap heap) {
    super(name, int.class, null);
    this.heap = heap;
  }

  @Callable
  public void dimension(int last) {
    reserve(last + 1);
  }

  @Callable
  public void dimension(int lastRow, int lastColumn) {
    reserve(lastRow + 1, lastColumn + 1);
  }

  /** To Atari's BASICs every array has two dimensions, and a missing subscript is 0. */
  @Override
  protected int miss(int[] subscripts) {
    if (!isDimensioned()) {
      throw Errors.DIMENSION.because(missingDimHint());
    }
    int[] both = Arrays.copyOf(subscripts, 2);
    int[] sizes = sizes();
    int columns = sizes.length == 2 ? sizes[1] : 1;
    if (!isWithin(both, new int[] {sizes[0], columns})) {
      throw Errors.DIMENSION.because(
          "The subscripts of " + name() + " are " + binding().value() + ".");
    }
    return both[0] * columns + both[1];
  }

  Binding binding() {
    return binding("integer", String::valueOf);
  }

  private void reserve(int... sizes) {
    if (isDimensioned()) {
      throw Errors.dimensionedTwice(name());
    }
    if (Arrays.stream(sizes).anyMatch(size -> size < 1)) {
      throw Errors.DIMENSION.because("An array's last subscript goes from 0 to 32767.");
    }
    heap.reserve(Short.BYTES * count(sizes));
    allocate(sizes);
  }

  private String missingDimHint() {
    return "An array needs a DIM before it is used, such as DIM " + name() + "(10).";
  }
}
