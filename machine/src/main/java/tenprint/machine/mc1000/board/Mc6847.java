package tenprint.machine.mc1000.board;

import java.util.Arrays;
import tenprint.machine.Monitor;
import tenprint.machine.Picture;

/** The video chip's 6 KiB of RAM, and the latch that sets its mode and banks that RAM in. */
public final class Mc6847 {
  /** Where video RAM appears while it is mapped in. */
  public static final int BASE = 0x8000;

  private static final int SIZE = 0x1800;

  /** The cells of the text screen. */
  public static final int COLUMNS = 32;

  public static final int ROWS = 16;

  /** The bit of the mode that leaves main RAM in its place. On its own, it is green text. */
  public static final int MAPPED_OUT = 1;

  private final byte[] ram = new byte[SIZE];
  private final Monitor monitor;
  private int mode = MAPPED_OUT;

  public Mc6847(Monitor monitor) {
    this.monitor = monitor;
    monitor.addChart("palette", Raster::paletteChart);
    monitor.addChart("font", Raster::fontChart);
  }

  public Picture picture() {
    return new Raster(ram, mode).picture();
  }

  public int background() {
    return new Raster(ram, mode).background();
  }

  public void setMode(int value) {
    int look = value & ~MAPPED_OUT;
    if (look != 0 && look != (mode & ~MAPPED_OUT)) {
      monitor.markDrawn();
    }
    mode = value;
  }

  public boolean showsGraphics() {
    return (mode & Raster.GRAPHICS) != 0;
  }

  /** A byte of video RAM, mapped in or not; zero outside it. */
  public int read(int address) {
    return holds(address) ? ram[address - BASE] & 0xFF : 0;
  }

  /** Sets a byte of video RAM, mapped in or not; does nothing outside it. */
  public void write(int address, int value) {
    if (holds(address)) {
      ram[address - BASE] = (byte) value;
    }
  }

  public void fill(int value) {
    Arrays.fill(ram, (byte) value);
  }

  /** Copies within video RAM; does nothing if either range leaves it. */
  public void copy(int from, int to, int count) {
    if (holds(Math.min(from, to)) && holds(Math.max(from, to) + count - 1)) {
      System.arraycopy(ram, from - BASE, ram, to - BASE, count);
    }
  }

  boolean answers(int address) {
    return (mode & MAPPED_OUT) == 0 && holds(address);
  }

  void draw(int address, int value) {
    write(address, value);
    monitor.markDrawn();
  }

  private static boolean holds(int address) {
    return address >= BASE && address < BASE + SIZE;
  }
}
