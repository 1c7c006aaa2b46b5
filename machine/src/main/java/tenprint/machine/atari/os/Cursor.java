package tenprint.machine.atari.os;

import tenprint.machine.atari.memory.Memory;

/** A place on the screen, kept where programs can POKE it: a byte for y, then a word for x. */
record Cursor(Memory memory, int address) {
  int x() {
    return memory.getWord(address + 1);
  }

  int y() {
    return memory.get(address);
  }

  /** A row that no byte can hold becomes 255, which is off every screen too. */
  void moveTo(int x, int y) {
    memory.set(address, y >>> 8 == 0 ? y : 0xFF);
    memory.setWord(address + 1, x);
  }
}
