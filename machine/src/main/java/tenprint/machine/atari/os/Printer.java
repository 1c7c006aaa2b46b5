package tenprint.machine.atari.os;

import tenprint.machine.Teletype;
import tenprint.machine.atari.text.Atascii;
import tenprint.machine.atari.text.CharacterSet;

/** {@code P:}, which prints on the teletype's paper and drops the editor's control codes. */
record Printer(Teletype teletype, CharacterSet characters) implements Device, Stream {
  @Override
  public Stream open(String name, int mode, int option) {
    return this;
  }

  @Override
  public void put(byte[] bytes, int offset, int length) {
    StringBuilder text = new StringBuilder(length);
    for (int i = offset; i < offset + length; i++) {
      int code = bytes[i] & 0xFF;
      if (code == Atascii.EOL) {
        text.append('\n');
      } else if (!Atascii.isControl(code)) {
        text.appendCodePoint(characters.printed(code));
      }
    }
    teletype.printOnPaper(text.toString());
  }
}
