package tenprint.machine.atari.os;

import java.io.ByteArrayOutputStream;
import tenprint.machine.atari.text.Atascii;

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

  /** In mode 0 the cursor never leaves the screen, so the search ends when it has seen it all. */
  @Override
  public byte[] getRecord() {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int code = get(); code != Atascii.EOL; code = get()) {
      line.write(code);
      if (line.size() > screen.width() * screen.height()) {
        throw IoError.Kind.OFF_SCREEN.error();
      }
    }
    return line.toByteArray();
  }

  @Override
  public void put(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      screen.put(bytes[i] & 0xFF);
    }
  }
}
