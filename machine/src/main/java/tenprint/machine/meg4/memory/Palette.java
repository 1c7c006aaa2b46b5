package tenprint.machine.meg4.memory;

/** The palette registers. A colour is {@code 0xAABBGGRR}, as it lies in memory. */
public record Palette(Memory memory) {
  public static final int COLOURS = 256;
  public static final int OPAQUE = 0xFF000000;

  /** Exchanges red and blue, to go between the console's order and Java's. */
  public static int swap(int colour) {
    return Integer.rotateRight(Integer.reverseBytes(colour), Byte.SIZE);
  }

  /** One of red, green, blue and alpha, which are numbered 0 to 3. */
  public static int channel(int colour, int number) {
    return colour >>> Byte.SIZE * number & 0xFF;
  }

  /** The entry that the index's low byte names. */
  public int colour(int index) {
    return memory.getInt(Address.PALETTE + Integer.BYTES * (index & 0xFF));
  }

  /** The first entry, from the given one on, that looks most like the colour. */
  public int nearest(int colour, int first) {
    int best = first;
    int least = Integer.MAX_VALUE;
    for (int index = first; index < COLOURS && least > 0; index++) {
      int distance = distance(colour, colour(index));
      if (distance < least) {
        best = index;
        least = distance;
      }
    }
    return best;
  }

  private static int distance(int one, int other) {
    int red = channel(one, 0) - channel(other, 0);
    int green = channel(one, 1) - channel(other, 1);
    int blue = channel(one, 2) - channel(other, 2);
    return 2 * red * red + 4 * green * green + blue * blue;
  }
}
