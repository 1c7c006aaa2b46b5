package tenprint.machine.pc.video;

import java.util.Arrays;
import tenprint.machine.Clock;
import tenprint.machine.Keyboard;
import tenprint.machine.Peripherals;
import tenprint.machine.Picture;
import tenprint.machine.pc.font.Glyphs;

/** Turns the visible page into a picture. */
final class Raster {
  /** Text blinks every 32 frames, and the cursor twice as fast. */
  private static final long BLINK_PERIOD = 32 * Clock.SECOND / 60;

  private static final int BLINK = 0x80;

  private final Display display;
  private final Clock clock;
  private final Keyboard keyboard;

  Raster(Display display, Peripherals peripherals) {
    this.display = display;
    clock = peripherals.clock();
    keyboard = peripherals.keyboard();
  }

  Picture picture() {
    Mode mode = display.mode();
    Page page = display.page(display.visibleNumber());
    int[] rgb = display.palette().rgb();
    return mode.isText() ? text(mode, page, rgb) : graphics(mode, page.bytes(), rgb);
  }

  /** Each cell of text has a paper of its own, so there the commonest is the background. */
  int background() {
    Mode mode = display.mode();
    Page page = display.page(display.visibleNumber());
    int[] counts = new int[16];
    int commonest = 0;
    for (int row = 0; mode.isText() && row < mode.height() / mode.cellHeight(); row++) {
      for (int column = 0; column < mode.columns(); column++) {
        int paper = paperOf(page.attribute(row, column));
        commonest = ++counts[paper] > counts[commonest] ? paper : commonest;
      }
    }
    return display.palette().rgb()[commonest];
  }

  private int paperOf(int attribute) {
    return attribute >> 4 & (display.blinks() ? 0x7 : 0xF);
  }

  private static Picture graphics(Mode mode, byte[] attributes, int[] rgb) {
    int[] pixels = new int[attributes.length];
    Arrays.setAll(pixels, at -> rgb[attributes[at]]);
    return new Picture(mode.width(), mode.height(), pixels);
  }

  /** Forty columns fill the width of eighty, with each pixel doubled. */
  private Picture text(Mode mode, Page page, int[] rgb) {
    int width = Mode.TEXT_80.width();
    int cellWidth = width / mode.columns();
    int stretch = cellWidth / Mode.CELL_WIDTH - 1;
    int[] pixels = new int[width * mode.height()];
    for (int y = 0; y < mode.height(); y++) {
      int row = y / mode.cellHeight();
      for (int column = 0; column < mode.columns(); column++) {
        int attribute = page.attribute(row, column);
        int ink = rgb[attribute & 0xF];
        int paper = rgb[paperOf(attribute)];
        int bits = scanLine(page, row, column, y % mode.cellHeight());
        int at = y * width + column * cellWidth;
        for (int x = 0; x < cellWidth; x++) {
          pixels[at + x] = (bits << (x >> stretch) & 0x80) == 0 ? paper : ink;
        }
      }
    }
    return new Picture(width, mode.height(), pixels);
  }

  private int scanLine(Page page, int row, int column, int line) {
    int height = display.mode().cellHeight();
    if (hasCursor(page, row, column)
        && display.cursor().covers(line, height)
        && isLit(BLINK_PERIOD / 2)) {
      return 0xFF;
    }
    boolean blinking = display.blinks() && (page.attribute(row, column) & BLINK) != 0;
    boolean hidden = blinking && !isLit(BLINK_PERIOD);
    return hidden ? 0 : Glyphs.ofHeight(height).row(page.character(row, column), line);
  }

  private boolean hasCursor(Page page, int row, int column) {
    Cursor cursor = display.cursor();
    boolean here = cursor.row() == row && cursor.column() == column;
    return here && cursor.isVisible() && page == display.active();
  }

  /** Things blink only while a person watches, so that a still picture lacks nothing. */
  private boolean isLit(long period) {
    return !keyboard.isLive() || clock.now() % period < period / 2;
  }
}
