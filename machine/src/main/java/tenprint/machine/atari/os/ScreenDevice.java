package tenprint.machine.atari.os;

/** {@code S:}, whose bytes are the pixels or characters at the cursor. */
record ScreenDevice(Screen screen) implements Device, Stream {
  /** Bits of the mode that it is opened in. The option is the graphics mode. */
  static final int WINDOW = 16;

  private static final int KEEP = 32;

  @Override
  public Stream open(String name, int mode, int option) {
    screen.open(option, (mode & WINDOW) != 0, (mode & KEEP) == 0);
    return this;
  }

  @Override
  public void special(int command, String name) {
    if (command != Cio.DRAW && command != Cio.FILL) {
      throw IoError.Kind.UNSUPPORTED.error();
    }
    screen.drawToCursor(command == Cio.FILL);
  }

  @Override
  public int get() {
    return screen.get();
  }

  @Override
  public void put(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      screen.put(bytes[i] & 0xFF);
    }
  }
}
