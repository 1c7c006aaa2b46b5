package tenprint.machine;

/**
 * A screen at one moment, at its own resolution and with no border.
 *
 * @param pixels {@code 0xRRGGBB}, row by row; never changed once the picture is made
 */
public record Picture(int width, int height, int[] pixels) {
  public int at(int x, int y) {
    return pixels[y * width + x];
  }
}
