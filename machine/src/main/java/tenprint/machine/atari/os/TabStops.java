package tenprint.machine.atari.os;

import static tenprint.machine.atari.memory.Locations.TABMAP;

import tenprint.machine.atari.memory.Memory;

/** The editor's tab stops: a bit for each column of a logical line. */
record TabStops(Memory memory) {
  private static final int BYTES = 15;

  /** A stop at the last of every eight columns. */
  void reset() {
    memory.fill(TABMAP, BYTES, 1);
  }

  boolean isAt(int column) {
    return (memory.get(TABMAP + column / 8) & mask(column)) != 0;
  }

  void set(int column, boolean on) {
    int others = memory.get(TABMAP + column / 8) & ~mask(column);
    memory.set(TABMAP + column / 8, on ? others | mask(column) : others);
  }

  private static int mask(int column) {
    return 0x80 >> column % 8;
  }
}
