package tenprint.dialect.gwbasic.values;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;
import tenprint.library.strings.Text;

/**
 * Counts the memory between the program and the stack. Variables fill it from below, and strings
 * from above. It holds only addresses and no values, so a new string costs one subtraction.
 */
@Pure
public final class Heap {
  private static final int USUAL_LIMIT = 65_534;
  private static final int USUAL_STACK = 512;
  private static final int STACK_MARK = 2;

  private final ProgramArea program;
  private final Supplier<Stream<Descriptor>> descriptors;
  private int limit = USUAL_LIMIT;
  private int stackSize = USUAL_STACK;
  private int variableBytes;

  /** The highest free address. */
  private int top = ceiling();

  /** A string that would pass this address takes the slow path, which brings it up to date. */
  private int floor = Integer.MAX_VALUE;

  Heap(ProgramArea program, Supplier<Stream<Descriptor>> descriptors) {
    this.program = program;
    this.descriptors = descriptors;
  }

  public ProgramArea program() {
    return program;
  }

  /** The address after the memory that BASIC may use. */
  public int limit() {
    return limit;
  }

  public int stackSize() {
    return stackSize;
  }

  /** The numbers of a CLEAR, which count once the variables have been erased. */
  public void setLimits(int newLimit, int newStackSize) {
    if (newLimit > USUAL_LIMIT || newLimit - newStackSize - STACK_MARK < program.end()) {
      throw Errors.OUT_OF_MEMORY.because("The program and the stack must fit below the limit.");
    }
    limit = newLimit;
    stackSize = newStackSize;
  }

  /** Refuses a program that would end at an address. */
  public void requireRoomForProgram(int end) {
    if (end > ceiling()) {
      throw Errors.OUT_OF_MEMORY.because("GW-BASIC has about 60,000 bytes for a program.");
    }
  }

  /** The address after the last array. */
  public int endOfVariables() {
    return program.end() + variableBytes;
  }

  /** FRE. */
  public int free() {
    return top - endOfVariables();
  }

  /** Moves the strings that are in use to the top, in their old order. */
  public void collectGarbage() {
    List<Descriptor> strings =
        descriptors
            .get()
            .filter(Descriptor::isInStringSpace)
            .sorted(Comparator.comparingInt(string -> -string.address()))
            .toList();
    top = ceiling();
    floor = Integer.MAX_VALUE;
    for (Descriptor string : strings) {
      top -= string.text().length();
      string.moveTo(top + 1);
    }
  }

  /** Counts a string that was made only to be part of another, and so is garbage at once. */
  @Callable
  public Text discard(Text temporary) {
    allocateString(temporary.length());
    return temporary;
  }

  /** Gives the address of a new string. */
  int allocateString(int length) {
    if (top - length <= floor && !makeRoom(length)) {
      throw Errors.OUT_OF_STRING_SPACE.because(
          "The program, its variables and its strings share about 60,000 bytes.");
    }
    top -= length;
    return top + 1;
  }

  /** Takes memory for a variable or an array, or gives it back if the size is negative. */
  void reserve(long size) {
    if (size > 0 && !makeRoom(size)) {
      throw Errors.OUT_OF_MEMORY.because(
          "This needs " + size + " bytes, and only " + Math.max(0, free()) + " are free.");
    }
    variableBytes += (int) size;
    floor = Integer.MAX_VALUE;
  }

  int addressOf(Literal literal) {
    return program.addressOf(literal.line()) + literal.offset();
  }

  private boolean makeRoom(long size) {
    if (free() <= size) {
      collectGarbage();
    }
    floor = endOfVariables();
    return free() > size;
  }

  private int ceiling() {
    return limit - stackSize - STACK_MARK;
  }
}
