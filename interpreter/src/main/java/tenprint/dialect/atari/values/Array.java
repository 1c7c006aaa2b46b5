package tenprint.dialect.atari.values;

import tenprint.engine.error.Failure;
import tenprint.engine.runtime.ArrayBinding;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;
import tenprint.interpreter.Binding;
import tenprint.library.atari.values.Errors;
import tenprint.machine.atari.math.Bcd;
import tenprint.machine.atari.math.Decimal;
import tenprint.machine.atari.memory.Memory;

/**
 * An array of numbers, six bytes each. It always needs a DIM, and always has two dimensions: a
 * missing subscript is 0.
 */
@Pure
public final class Array {
  private final String name;
  private final byte[] memory;
  private final Descriptor descriptor;

  Array(String name, Memory memory, Descriptor descriptor) {
    this.name = name;
    this.memory = memory.bytes();
    this.descriptor = descriptor;
  }

  @Callable
  public void dimension(int lastRow, int lastColumn) {
    descriptor.dimension(
        (lastRow + 1L) * (lastColumn + 1) * Decimal.SIZE, lastRow + 1, lastColumn + 1);
  }

  /** An element's address. */
  @Callable
  public int locate(int row, int column) {
    int columns = descriptor.second();
    int address = descriptor.address() + (row * columns + column) * Decimal.SIZE;
    if (row >= descriptor.first()
        || column >= columns
        || address < 0
        || address > Memory.ROM - Decimal.SIZE) {
      throw noElement();
    }
    return address;
  }

  @Callable
  public long get(int address) {
    return Bcd.read(memory, address);
  }

  @Callable
  public void set(int address, long value) {
    Bcd.write(value, memory, address);
  }

  Binding binding() {
    int rows = descriptor.first();
    int[] sizes =
        descriptor.second() == 1 ? new int[] {rows} : new int[] {rows, descriptor.second()};
    return new ArrayBinding(name, "number", sizes, this::shown);
  }

  private String shown(long rank) {
    long address = descriptor.address() + rank * Decimal.SIZE;
    return Numbers.shown(address > Memory.SIZE - Decimal.SIZE ? 0 : get((int) address));
  }

  private Failure noElement() {
    if (descriptor.isDimensioned()) {
      return Errors.DIMENSION.because(
          "The subscripts of " + name + " are " + binding().value() + ".");
    }
    return Errors.DIMENSION.because(
        "An array needs a DIM before it is used, such as DIM " + name + "(10).");
  }
}
