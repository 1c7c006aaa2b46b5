package tenprint.machine.meg4.video;

import java.util.Arrays;
import tenprint.machine.Monitor;
import tenprint.machine.Picture;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.memory.Palette;

/** Video memory, and the view onto it that the monitor shows. */
public final class Screen {
  public static final int WIDTH = 640;
  public static final int HEIGHT = 400;
  static final Area WHOLE = new Area(0, 0, WIDTH, HEIGHT);

  private static final int HIGH_RESOLUTION = 0xFFFF;
  private static final int RGB = 0xFFFFFF;
  private static final int DARKEST_LIGHT = 127;

  private final Memory memory;
  private final Palette palette;
  private final Monitor monitor;
  private final int[] pixels = new int[WIDTH * HEIGHT];
  private Runnable beforeUse = () -> {};
  private long clearings;
  private int background;

  public Screen(Memory memory, Monitor monitor) {
    this.memory = memory;
    this.monitor = monitor;
    palette = new Palette(memory);

    memory.beforeWrite(Address.VIEW_X, Address.PEN_DOWN, monitor::markDrawn);
    memory.beforeWrite(Address.TEXT_COLOUR, Address.CAMERA, monitor::markDrawn);
  }

  /** Blacks out video memory. */
  public void reset() {
    clear(0);
  }

  public void cls(int colour) {
    beforeUse.run();
    monitor.markDrawn();
    clear(palette.colour(colour));
    memory.setWord(Address.VIEW_X, 0);
    memory.setWord(Address.VIEW_Y, 0);
    memory.setWord(Address.CURSOR_X, 0);
    memory.setWord(Address.CURSOR_Y, 0);
    memory.setByte(Address.BACKGROUND, colour);
    boolean dark = isDark(colour);
    if (dark == isDark(memory.getByte(Address.TEXT_COLOUR))) {
      memory.setByte(Address.TEXT_COLOUR, palette.nearest(dark ? RGB : 0, 0));
    }
  }

  public void pset(int colour, int x, int y) {
    canvas().dot((char) x, (char) y, palette.colour(colour));
  }

  public int cget(int x, int y) {
    beforeUse.run();
    return WHOLE.contains((char) x, (char) y)
        ? pixels[(char) y * WIDTH + (char) x] | Palette.OPAQUE
        : 0;
  }

  public int pget(int x, int y) {
    int colour = cget(x, y);
    return colour == 0 ? 0 : palette.nearest(colour, 0);
  }

  /** Sets the hook that flushes the console's text before anything else uses video memory. */
  public void beforeUse(Runnable action) {
    beforeUse = action;
  }

  public Memory memory() {
    return memory;
  }

  public Monitor monitor() {
    return monitor;
  }

  public int colour(int index) {
    return palette.colour(index);
  }

  /** The colour that video memory was last cleared to, as a picture has it. */
  public int background() {
    return background;
  }

  /** How often video memory has been cleared. */
  public long clearings() {
    return clearings;
  }

  /** The crop area, for a call that is about to draw. */
  public Canvas canvas() {
    beforeUse.run();
    monitor.markDrawn();
    Area crop =
        new Area(
            memory.getWord(Address.CROP_LEFT),
            memory.getWord(Address.CROP_TOP),
            memory.getWord(Address.CROP_RIGHT),
            memory.getWord(Address.CROP_BOTTOM));
    return new Canvas(pixels, crop.within(WHOLE), monitor);
  }

  /** The console's canvas. It ignores the crop area, and does not mark the monitor as drawn on. */
  public Canvas consoleCanvas() {
    return new Canvas(pixels, view(), monitor);
  }

  /** The part of video memory that is shown. */
  public Area view() {
    int x = memory.getWord(Address.VIEW_X);
    int y = memory.getWord(Address.VIEW_Y);
    if (x == HIGH_RESOLUTION || y == HIGH_RESOLUTION) {
      return WHOLE;
    }
    return Area.sized(Math.min(x, WIDTH / 2), Math.min(y, HEIGHT / 2), WIDTH / 2, HEIGHT / 2);
  }

  private void clear(int colour) {
    Arrays.fill(pixels, colour & RGB);
    background = Palette.swap(colour) & RGB;
    clearings++;
    monitor.countClearing();
  }

  private boolean isDark(int index) {
    int colour = palette.colour(index);
    int sum = Palette.channel(colour, 0) + Palette.channel(colour, 1) + Palette.channel(colour, 2);
    return sum / 3 < DARKEST_LIGHT;
  }

  Picture picture() {
    beforeUse.run();
    Area view = view();
    int width = view.width();
    int[] shown = new int[width * view.height()];
    for (int y = 0; y < view.height(); y++) {
      int start = (view.top() + y) * WIDTH + view.left();
      for (int x = 0; x < width; x++) {
        shown[y * width + x] = Palette.swap(pixels[start + x]) & RGB;
      }
    }
    return new Picture(width, view.height(), shown);
  }
}
