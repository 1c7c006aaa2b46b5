package tenprint.machine.atari.video;

/**
 * One of ANTIC's fourteen ways to show a row of memory.
 *
 * @param number the low digit of its display list instruction
 * @param lines scan lines a row
 * @param byteShift a byte is two to this power colour clocks wide
 * @param bits how many bits are shown at a time
 */
record AnticMode(int number, int lines, int byteShift, int bits) {
  private static final AnticMode[] MODES = {
    new AnticMode(2, 8, 2, 2),
    new AnticMode(3, 10, 2, 2),
    new AnticMode(4, 8, 2, 2),
    new AnticMode(5, 16, 2, 2),
    new AnticMode(6, 8, 3, 1),
    new AnticMode(7, 16, 3, 1),
    new AnticMode(8, 8, 4, 2),
    new AnticMode(9, 4, 4, 1),
    new AnticMode(10, 4, 3, 2),
    new AnticMode(11, 2, 3, 1),
    new AnticMode(12, 1, 3, 1),
    new AnticMode(13, 2, 2, 2),
    new AnticMode(14, 1, 2, 2),
    new AnticMode(15, 1, 2, 2)
  };

  static AnticMode of(int number) {
    return MODES[number - 2];
  }

  boolean isText() {
    return number < 8;
  }

  /** Whether each bit is a pixel of half a colour clock. */
  boolean isHighResolution() {
    return number < 4 || number == 15;
  }

  /** The bytes in a text mode's font. */
  int fontSize() {
    return bits == 1 ? 512 : 1024;
  }

  /** The bits of a byte that are shown so many colour clocks into its row. */
  int pixel(int data, int clocks) {
    int bit = (clocks << 3 >> byteShift) & 7 & -bits;
    return data >> (8 - bits - bit) & ((1 << bits) - 1);
  }
}
