package tenprint.machine.mc1000.board;

import java.util.stream.IntStream;
import tenprint.machine.Chart;
import tenprint.machine.Picture;
import tenprint.machine.chart.Grid;
import tenprint.machine.text.Font;

/** One frame of the MC6847: what video RAM looks like in a given mode. */
final class Raster {
  static final int GRAPHICS = 0x80;

  private static final int BLOCKS = 0x40;
  private static final int SIX_BLOCKS = 0x20;
  private static final int TWO_COLOURS = 0x04;
  private static final int SECOND_PALETTE = 0x02;

  private static final int WIDTH = 256;
  private static final int HEIGHT = 192;
  private static final int CELL_WIDTH = 8;
  private static final int CELL_HEIGHT = 12;

  /** The resolutions that bits 2 to 4 of the mode choose. */
  private static final int[] COLUMNS = {64, 128, 128, 128, 128, 128, 128, 256};

  private static final int[] ROWS = {64, 64, 64, 96, 96, 192, 192, 192};

  private static final int GREEN = 0x07FF00;
  private static final int YELLOW = 0xFFFF00;
  private static final int BLUE = 0x3B08FF;
  private static final int RED = 0xCC003B;
  private static final int WHITE = 0xFFFFFF;
  private static final int CYAN = 0x07E399;
  private static final int MAGENTA = 0xFF1CFF;
  private static final int ORANGE = 0xFF8100;
  private static final int BLACK = 0x000000;
  private static final int DARK_GREEN = 0x007C00;
  private static final int DARK_RED = 0x910000;
  private static final int[] COLOURS = {GREEN, YELLOW, BLUE, RED, WHITE, CYAN, MAGENTA, ORANGE};

  /** Paper and ink for each palette. */
  private static final int[][] TEXT_COLOURS = {{DARK_GREEN, GREEN}, {DARK_RED, ORANGE}};

  private static final int[][] PIXEL_COLOURS = {{DARK_GREEN, GREEN}, {BLACK, WHITE}};

  private static final Font FONT = Font.load(Raster.class, "mc6847.font");

  private final byte[] ram;
  private final int mode;
  private final int palette;

  Raster(byte[] ram, int mode) {
    this.ram = ram;
    this.mode = mode;
    palette = has(SECOND_PALETTE) ? 1 : 0;
  }

  static Chart paletteChart() {
    return new Chart(
        Grid.ofColours(COLOURS.length, number -> COLOURS[number]),
        "The video chip's colours. COLOR picks from 0 to 3, and its second palette has the others.");
  }

  static Chart fontChart() {
    return new Chart(
        Grid.ofGlyphs(
            IntStream.rangeClosed(' ', '_'),
            CELL_HEIGHT,
            (code, y) -> FONT.row(Glyphs.of(code), y)),
        "The font, by the codes of CHR$.");
  }

  Picture picture() {
    int[] pixels = new int[WIDTH * HEIGHT];
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        pixels[y * WIDTH + x] = has(GRAPHICS) ? graphics(x, y) : cell(x, y);
      }
    }
    return new Picture(WIDTH, HEIGHT, pixels);
  }

  int background() {
    if (has(GRAPHICS)) {
      return has(TWO_COLOURS) ? PIXEL_COLOURS[palette][0] : oneOfFour(0);
    }
    return has(BLOCKS) ? BLACK : TEXT_COLOURS[palette][0];
  }

  private int graphics(int x, int y) {
    int resolution = mode >> 2 & 7;
    int columns = COLUMNS[resolution];
    int pixel = y * ROWS[resolution] / HEIGHT * columns + x * columns / WIDTH;
    if (has(TWO_COLOURS)) {
      return PIXEL_COLOURS[palette][ram[pixel / 8] >> (7 - pixel % 8) & 1];
    }
    return oneOfFour(ram[pixel / 4] >> (6 - pixel % 4 * 2));
  }

  private int cell(int x, int y) {
    int code = ram[y / CELL_HEIGHT * (WIDTH / CELL_WIDTH) + x / CELL_WIDTH] & 0xFF;
    int across = x % CELL_WIDTH;
    int down = y % CELL_HEIGHT;
    if (!has(BLOCKS)) {
      boolean inverse = code >= 0x80;
      return TEXT_COLOURS[palette][isInk(code, across, down) != inverse ? 1 : 0];
    }
    if (has(SIX_BLOCKS)) {
      return isBlockLit(code, 3, across, down) ? oneOfFour(code >> 6) : BLACK;
    }
    return isBlockLit(code, 2, across, down) ? COLOURS[code >> 4 & 7] : BLACK;
  }

  private static boolean isInk(int code, int across, int down) {
    return (FONT.row(Glyphs.of(code), down) & 0x80 >> across) != 0;
  }

  private static boolean isBlockLit(int code, int rows, int across, int down) {
    int block = down * rows / CELL_HEIGHT * 2 + across * 2 / CELL_WIDTH;
    return (code >> (2 * rows - 1 - block) & 1) != 0;
  }

  private int oneOfFour(int bits) {
    return COLOURS[4 * palette + (bits & 3)];
  }

  private boolean has(int bit) {
    return (mode & bit) != 0;
  }
}
