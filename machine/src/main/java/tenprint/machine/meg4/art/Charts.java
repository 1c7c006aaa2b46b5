package tenprint.machine.meg4.art;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import tenprint.machine.Chart;
import tenprint.machine.Picture;
import tenprint.machine.chart.Drawing;
import tenprint.machine.chart.Grid;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.memory.Palette;
import tenprint.machine.meg4.video.sprites.TileMap;

/** Numbered pictures of the console's sprites, map, palette and font. */
public record Charts(Memory memory) {
  private static final int SIDE = Block.SPRITE_SIDE;
  private static final int WIDEST = 800;
  private static final int LARGEST_ZOOM = 6;

  /** The least of the map that is shown: one screen. */
  private static final int SCREEN_COLUMNS = 40;

  private static final int SCREEN_ROWS = 25;
  private static final int RULER = 24;
  private static final int RULER_STEP = 5;
  private static final int EMPTY_CELL = 0x000000;
  private static final int BLANK_TILE = 0x808080;
  private static final int GRID_LINE = 0x404048;

  public Chart sprites() {
    if (IntStream.range(0, Block.SPRITES).noneMatch(this::isDrawn)) {
      return new Chart(
          sprites(sprite -> sprite < SIDE),
          "All 1024 sprites are blank. %import and %%sprites make some.");
    }
    return new Chart(
        sprites(this::isDrawn), "The sprite sheet, which has 32 to a row, less its blank parts.");
  }

  public Chart map() {
    int columns = SCREEN_COLUMNS;
    int rows = SCREEN_ROWS;
    boolean used = false;
    for (int at = 0; at < TileMap.WIDTH * TileMap.HEIGHT; at++) {
      if (memory.getByte(Address.MAP + at) != 0) {
        used = true;
        columns = Math.max(columns, at % TileMap.WIDTH + 1);
        rows = Math.max(rows, at / TileMap.WIDTH + 1);
      }
    }
    return new Chart(
        map(columns, rows),
        used
            ? "The map's first "
                + columns
                + " columns and "
                + rows
                + " rows. A grey cell names a blank sprite."
            : "The map is empty. %import and mset fill it.");
  }

  public Chart palette() {
    return new Chart(
        Grid.ofSwatches(
            Palette.COLOURS, index -> (x, y) -> over(index, Drawing.chequer(x / 6, y / 6))),
        "The palette. In a sprite, colour 0 is clear.");
  }

  public Chart font() {
    Banks banks = memory.banks();
    IntStream codes = IntStream.range(0, Banks.GLYPHS).filter(c -> c == ' ' || banks.glyph(c) != 0);
    return new Chart(
        Grid.ofGlyphs(
            codes,
            Banks.GLYPH_SIZE,
            (code, y) -> (int) (Long.reverse(banks.glyph(code)) >> Byte.SIZE * (SIDE - 1 - y))),
        "The font, by Unicode's numbers.");
  }

  /** The rows and columns of the sheet that have a wanted sprite. */
  Picture sprites(IntPredicate wanted) {
    int[] sprites = IntStream.range(0, Block.SPRITES).filter(wanted).toArray();
    int[] rows = IntStream.of(sprites).map(n -> n / Block.PER_ROW).distinct().toArray();
    int[] columns = IntStream.of(sprites).map(n -> n % Block.PER_ROW).distinct().sorted().toArray();
    int zoom = Math.min(LARGEST_ZOOM, WIDEST / (columns.length * SIDE));
    return new Grid(columns.length, SIDE, SIDE, zoom)
        .draw(
            IntStream.of(rows)
                .flatMap(row -> IntStream.of(columns).map(x -> row * Block.PER_ROW + x)),
            sprite -> (x, y) -> pixel(sprite, x, y, Drawing.chequer(x, y)));
  }

  private Picture map(int columns, int rows) {
    int zoom = 2 * SIDE * columns <= WIDEST ? 2 : 1;
    int cell = SIDE * zoom;
    Drawing drawing = new Drawing(2 * RULER + columns * cell, 2 * RULER + rows * cell);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        paintCell(drawing, column, row, zoom);
      }
    }
    for (int column = 0; column < columns; column += RULER_STEP) {
      drawing.number(RULER + column * cell, RULER - Drawing.DIGIT_HEIGHT - 2, column);
    }
    for (int row = 0; row < rows; row += RULER_STEP) {
      drawing.number(RULER - Drawing.widthOf(row) - 2, RULER + row * cell, row);
    }
    return drawing.picture();
  }

  private void paintCell(Drawing drawing, int column, int row, int zoom) {
    int tile = memory.getByte(TileMap.address(column, row));
    int sprite = memory.getByte(Address.MAP_BANK) % TileMap.BANKS * TileMap.BANK_SIZE + tile;
    int paper = tile == 0 || isDrawn(sprite) ? EMPTY_CELL : BLANK_TILE;
    int size = SIDE * zoom;
    drawing.paint(
        RULER + column * size,
        RULER + row * size,
        size,
        size,
        (x, y) -> {
          boolean ruled = x == 0 && column % RULER_STEP == 0 || y == 0 && row % RULER_STEP == 0;
          int behind = ruled ? GRID_LINE : paper;
          return tile == 0 ? behind : pixel(sprite, x / zoom, y / zoom, behind);
        });
  }

  private boolean isDrawn(int sprite) {
    return IntStream.range(0, SIDE * SIDE)
        .anyMatch(i -> memory.getByte(Block.address(sprite, i % SIDE, i / SIDE)) != 0);
  }

  private int pixel(int sprite, int x, int y, int behind) {
    int index = memory.getByte(Block.address(sprite, x, y));
    return index == 0 ? behind : over(index, behind);
  }

  /** A palette entry, blended over {@code 0xRRGGBB} as far as its alpha says. */
  private int over(int index, int behind) {
    int argb = Palette.swap(new Palette(memory).colour(index));
    int alpha = Palette.channel(argb, 3);
    int rgb = 0;
    for (int i = 0; i < 3; i++) {
      int level = Palette.channel(argb, i) * alpha + Palette.channel(behind, i) * (0xFF - alpha);
      rgb |= level / 0xFF << Byte.SIZE * i;
    }
    return rgb;
  }
}
