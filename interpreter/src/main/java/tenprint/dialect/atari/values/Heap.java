package tenprint.dialect.atari.values;

import tenprint.engine.runtime.ControlStack;
import tenprint.library.atari.values.Errors;
import tenprint.machine.atari.memory.Locations;
import tenprint.machine.atari.memory.Memory;

/** The memory after the program: first the strings and arrays, and then the stack. */
public final class Heap {
  /** The pointers to the strings and arrays, to the stack, and to its top. */
  public static final int STARP = 140;

  private static final int RUNSTK = 142;
  private static final int TOPRSTK = 144;

  private final Memory memory;
  private final ControlStack stack;
  private int start;
  private int used;

  public Heap(Memory memory, ControlStack stack) {
    this.memory = memory;
    this.stack = stack;
  }

  /** The address from which strings and arrays count their offsets. A program may POKE it. */
  int origin() {
    return memory.getWord(STARP);
  }

  /** Whether BASIC's memory could reach up to an address. */
  public boolean hasRoomUpTo(int address) {
    return address <= top();
  }

  int start() {
    return start;
  }

  public int used() {
    return used;
  }

  public int free() {
    return Math.max(0, top() - start - used);
  }

  /** Moves the strings and arrays, when what lies before them grows or shrinks. */
  public void moveTo(int address) {
    System.arraycopy(memory.bytes(), start, memory.bytes(), address, used);
    memory.fill(address + used, start - address, 0);
    start = address;
    memory.setWord(STARP, start);
    setPointers();
  }

  void clear() {
    used = 0;
    setPointers();
  }

  /** Reserves bytes, and returns their offset. They keep what they held. */
  int reserve(long bytes) {
    if (bytes > Short.MAX_VALUE) {
      throw Errors.DIMENSION.because(
          "A string holds at most 32767 characters, and an array 5461 numbers.");
    }
    if (bytes > free() - stack.used()) {
      throw Errors.OUT_OF_MEMORY.because(
          "This needs " + bytes + " bytes, and " + (free() - stack.used()) + " are free.");
    }
    used += (int) bytes;
    setPointers();
    return used - (int) bytes;
  }

  private int top() {
    return Math.min(memory.getWord(Locations.MEMTOP), Memory.ROM);
  }

  private void setPointers() {

    memory.setWord(RUNSTK, start + used);
    memory.setWord(TOPRSTK, start + used);
    memory.setWord(Locations.APPMHI, start + used);
    stack.setCapacity(free());
  }
}
