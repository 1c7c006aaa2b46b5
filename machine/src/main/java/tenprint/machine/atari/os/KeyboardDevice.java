package tenprint.machine.atari.os;

import tenprint.machine.atari.input.Controls;

/** {@code K:}, which waits for a key and does not echo it. */
record KeyboardDevice(Controls controls) implements Device, Stream {
  @Override
  public Stream open(String name, int mode, int option) {
    return this;
  }

  @Override
  public int get() {
    return controls.awaitCharacter();
  }
}
