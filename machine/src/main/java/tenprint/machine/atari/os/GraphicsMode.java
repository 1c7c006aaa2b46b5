package tenprint.machine.atari.os;

/**
 * One of the OS's sixteen modes.
 *
 * @param antic the display list's instruction for a row
 * @param height its rows when there is no text window
 * @param bits the bits of a pixel; 8 for text
 * @param depth how far below the top of RAM its screen starts
 * @param gtia its bits of the priority register
 */
record GraphicsMode(int antic, int width, int height, int bits, int depth, int gtia) {
  private static final GraphicsMode[] MODES = {
    new GraphicsMode(2, 40, 24, 8, 960, 0),
    new GraphicsMode(6, 20, 24, 8, 640, 0),
    new GraphicsMode(7, 20, 12, 8, 400, 0),
    new GraphicsMode(8, 40, 24, 2, 400, 0),
    new GraphicsMode(9, 80, 48, 1, 640, 0),
    new GraphicsMode(10, 80, 48, 2, 1120, 0),
    new GraphicsMode(11, 160, 96, 1, 2080, 0),
    new GraphicsMode(13, 160, 96, 2, 4000, 0),
    new GraphicsMode(15, 320, 192, 1, 7856, 0),
    new GraphicsMode(15, 80, 192, 4, 7856, 0x40),
    new GraphicsMode(15, 80, 192, 4, 7856, 0x80),
    new GraphicsMode(15, 80, 192, 4, 7856, 0xC0),
    new GraphicsMode(4, 40, 24, 8, 1120, 0),
    new GraphicsMode(5, 40, 12, 8, 640, 0),
    new GraphicsMode(12, 160, 192, 1, 4000, 0),
    new GraphicsMode(14, 160, 192, 2, 7856, 0)
  };

  static final GraphicsMode TEXT = MODES[0];

  static GraphicsMode of(int number) {
    return MODES[number & 0x0F];
  }

  boolean isText() {
    return bits == Byte.SIZE;
  }

  boolean allowsWindow() {
    return this != TEXT && gtia == 0;
  }

  /** A text window hides the bottom sixth. */
  int rowsAboveWindow() {
    return height * 5 / 6;
  }

  int bytesPerRow() {
    return width * bits / Byte.SIZE;
  }

  boolean contains(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }
}
