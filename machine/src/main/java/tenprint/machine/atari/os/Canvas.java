package tenprint.machine.atari.os;

import static tenprint.machine.atari.memory.Locations.DINDEX;
import static tenprint.machine.atari.memory.Locations.SAVMSC;

import tenprint.machine.atari.memory.Memory;

/** Screen memory as pixels, in the mode and at the address that the OS has now. */
record Canvas(Memory memory, GraphicsMode mode, int address) {
  static Canvas of(Memory memory) {
    return new Canvas(memory, GraphicsMode.of(memory.get(DINDEX)), memory.getWord(SAVMSC));
  }

  int get(int x, int y) {
    return memory.get(addressOf(x, y)) >> shift(x) & mask();
  }

  void set(int x, int y, int pixel) {
    int at = addressOf(x, y);
    memory.set(at, memory.get(at) & ~(mask() << shift(x)) | (pixel & mask()) << shift(x));
  }

  void clear() {
    memory.fill(address, mode.height() * mode.bytesPerRow(), 0);
  }

  /** Paints the empty pixels right of a point, at most once round the row, and counts them. */
  int fillRight(int x, int y, int pixel) {
    int count = 0;
    for (int at = (x + 1) % mode.width();
        at != x && get(at, y) == 0;
        at = (at + 1) % mode.width()) {
      set(at, y, pixel);
      count++;
    }
    return count;
  }

  private int addressOf(int x, int y) {
    return address + y * mode.bytesPerRow() + (x * mode.bits() >> 3);
  }

  private int shift(int x) {
    return Byte.SIZE - mode.bits() - (x * mode.bits() & 7);
  }

  private int mask() {
    return (1 << mode.bits()) - 1;
  }
}
