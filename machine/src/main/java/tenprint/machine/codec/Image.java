package tenprint.machine.codec;

/**
 * A decoded picture, or its top left corner.
 *
 * @param fullWidth the width of the whole picture in the file
 * @param fullHeight its height
 * @param samples row by row: indexes of the palette if there is one, and else {@code 0xAARRGGBB}
 * @param palette its colours as {@code 0xAARRGGBB}; empty if it has none
 * @param animated whether the file has further frames
 */
public record Image(
    int width,
    int height,
    int fullWidth,
    int fullHeight,
    int[] samples,
    int[] palette,
    boolean animated) {

  public boolean isIndexed() {
    return palette.length > 0;
  }

  public boolean isCut() {
    return width < fullWidth || height < fullHeight;
  }

  public int sample(int x, int y) {
    return samples[y * width + x];
  }

  /** A pixel as {@code 0xAARRGGBB}. An index beyond the palette is clear. */
  public int argb(int x, int y) {
    int sample = sample(x, y);
    if (!isIndexed()) {
      return sample;
    }
    return sample < palette.length ? palette[sample] : 0;
  }
}
