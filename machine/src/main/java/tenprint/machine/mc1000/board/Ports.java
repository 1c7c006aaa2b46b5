package tenprint.machine.mc1000.board;

import tenprint.machine.Speaker;

/** The Z80's ports. A chip is chosen by the top three bits alone, so each answers at 32 of them. */
public final class Ports {
  private static final int PRINTER_STATUS = 4;
  public static final int PRINTER_DATA = 5;
  private static final int SOUND_SELECT = 32;
  public static final int SOUND_READ = 64;
  private static final int SOUND_WRITE = 96;
  public static final int VIDEO = 128;

  private static final int CHIP_BITS = 0xE0;
  private static final int UNCONNECTED = 255;
  private static final int PRINTER_READY = 254;

  private final Mc6847 video;
  private final Ay38910 sound;
  private final Speaker speaker;
  private final KeyMatrix keys;
  private final Printer printer;
  private int selected;

  public Ports(Mc6847 video, Ay38910 sound, Speaker speaker, KeyMatrix keys, Printer printer) {
    this.video = video;
    this.sound = sound;
    this.speaker = speaker;
    this.keys = keys;
    this.printer = printer;
  }

  /** The lowest of the ports that reach the same chip as this one. */
  public static int chip(int port) {
    return port & CHIP_BITS;
  }

  public int in(int port) {
    if (chip(port) == SOUND_READ) {
      return readSoundChip();
    }
    return port == PRINTER_STATUS ? PRINTER_READY : UNCONNECTED;
  }

  public void out(int port, int value) {
    switch (port == PRINTER_DATA ? port : chip(port)) {
      case PRINTER_DATA -> printer.print((char) (value & 0x7F));
      case SOUND_SELECT -> selected = value;
      case SOUND_WRITE -> writeSoundChip(value);
      case VIDEO -> video.setMode(value);
      default -> {}
    }
  }

  private int readSoundChip() {
    if (selected == Ay38910.PORT_B) {
      return keys.read(sound.read(Ay38910.PORT_A));
    }
    return selected < Ay38910.PORT_B ? sound.read(selected) : UNCONNECTED;
  }

  private void writeSoundChip(int value) {
    if (selected < Ay38910.PORT_A) {
      speaker.catchUp();
    }
    if (selected <= Ay38910.PORT_B) {
      sound.write(selected, value);
    }
  }
}
