package tenprint.machine.chart;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import tenprint.machine.Picture;

/**
 * Lays out small pictures in rows, each magnified and with its number below it.
 *
 * @param width of one picture, before it is magnified
 */
public record Grid(int columns, int width, int height, int zoom) {
  private static final int COLUMNS = 16;
  private static final int GAP = 4;
  private static final int SWATCH_WIDTH = 36;
  private static final int SWATCH_HEIGHT = 24;
  private static final int GLYPH_ZOOM = 3;
  private static final int LEFTMOST = 0x80;
  private static final int WHITE = 0xFFFFFF;

  /** Swatches of the colours from 0 up, each of which is {@code 0xRRGGBB}. */
  public static Picture ofColours(int count, IntUnaryOperator rgb) {
    return ofSwatches(count, number -> (x, y) -> rgb.applyAsInt(number));
  }

  /** The same for colours that may differ from pixel to pixel, as a clear one does. */
  public static Picture ofSwatches(int count, IntFunction<IntBinaryOperator> colours) {
    return new Grid(Math.min(count, COLUMNS), SWATCH_WIDTH, SWATCH_HEIGHT, 1)
        .draw(IntStream.range(0, count), colours);
  }

  /**
   * The characters of a font that is eight pixels wide.
   *
   * @param rows gives a row for a code and a y, with its leftmost pixel in bit 7
   */
  public static Picture ofGlyphs(IntStream codes, int height, IntBinaryOperator rows) {
    return new Grid(COLUMNS, Byte.SIZE, height, GLYPH_ZOOM)
        .draw(codes, code -> (x, y) -> (rows.applyAsInt(code, y) & LEFTMOST >> x) == 0 ? 0 : WHITE);
  }

  /**
   * @param pictures gives, for a number, the colour at each x and y
   */
  public Picture draw(IntStream numbered, IntFunction<IntBinaryOperator> pictures) {
    int[] numbers = numbered.toArray();
    int label = Drawing.widthOf(Arrays.stream(numbers).max().orElse(0));
    int across = Math.max(width * zoom, label + GAP) + GAP;
    int down = height * zoom + Drawing.DIGIT_HEIGHT + 3 * GAP;
    int rows = (numbers.length + columns - 1) / columns;
    Drawing drawing = new Drawing(GAP + columns * across, GAP + rows * down);
    for (int i = 0; i < numbers.length; i++) {
      int left = GAP + i % columns * across;
      int top = GAP + i / columns * down;
      IntBinaryOperator picture = pictures.apply(numbers[i]);
      drawing.paint(
          left, top, width * zoom, height * zoom, (x, y) -> picture.applyAsInt(x / zoom, y / zoom));
      drawing.number(left, top + height * zoom + GAP / 2, numbers[i]);
    }
    return drawing.picture();
  }
}
