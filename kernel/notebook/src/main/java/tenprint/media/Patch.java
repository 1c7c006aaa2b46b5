package tenprint.media;

import java.util.Arrays;
import tenprint.machine.Picture;

/**
 * The difference between two screens: the rectangle round the pixels that changed.
 *
 * @param screenWidth the width of the whole screen
 * @param screenHeight its height
 * @param runs run-length pairs of a length and a colour, none of which spans two rows; {@link
 *     Png#CLEAR} where nothing changed
 */
record Patch(int screenWidth, int screenHeight, Box box, int[] runs) {
  /** A rectangle, without its right and bottom edges. */
  record Box(int left, int top, int right, int bottom) {
    int width() {
      return right - left;
    }

    int height() {
      return bottom - top;
    }
  }

  static Patch whole(Picture picture) {
    return cut(null, picture, new Box(0, 0, picture.width(), picture.height()));
  }

  /** The screen before may be null, or of another size. */
  static Patch between(Picture before, Picture after) {
    return fits(before, after.width(), after.height())
        ? cut(before.pixels(), after, changes(before.pixels(), after))
        : whole(after);
  }

  boolean isEmpty() {
    return runs.length == 0;
  }

  long bytes() {
    return (long) runs.length * Integer.BYTES;
  }

  /** The screen that follows the given one. */
  Picture appliedTo(Picture before) {
    if (isEmpty()) {
      return before;
    }
    int[] pixels =
        fits(before, screenWidth, screenHeight)
            ? before.pixels().clone()
            : new int[screenWidth * screenHeight];
    int run = 0;
    for (int y = box.top; y < box.bottom; y++) {
      for (int x = box.left; x < box.right; x += runs[run], run += 2) {
        if (runs[run + 1] != Png.CLEAR) {
          int at = y * screenWidth + x;
          Arrays.fill(pixels, at, at + runs[run], runs[run + 1]);
        }
      }
    }
    return new Picture(screenWidth, screenHeight, pixels);
  }

  private static boolean fits(Picture picture, int width, int height) {
    return picture != null && picture.width() == width && picture.height() == height;
  }

  private static Box changes(int[] before, Picture after) {
    int[] pixels = after.pixels();
    int width = after.width();
    Box box = new Box(width, after.height(), 0, 0);
    for (int y = 0, row = 0; y < after.height(); y++, row += width) {
      int first = Arrays.mismatch(before, row, row + width, pixels, row, row + width);
      if (first >= 0) {
        int end = width;
        while (end > box.right && before[row + end - 1] == pixels[row + end - 1]) {
          end--;
        }
        box = new Box(Math.min(box.left, first), Math.min(box.top, y), end, y + 1);
      }
    }
    return box;
  }

  private static Patch cut(int[] before, Picture after, Box box) {
    int[] pixels = after.pixels();
    int[] runs = new int[0];
    int size = 0;
    for (int y = box.top; y < box.bottom; y++) {
      if (size + 2 * box.width() > runs.length) {
        runs = Arrays.copyOf(runs, 2 * (size + box.width()));
      }
      int start = y * after.width() + box.left;
      for (int at = start; at < start + box.width(); at++) {
        int colour = before != null && before[at] == pixels[at] ? Png.CLEAR : pixels[at];
        if (at == start || colour != runs[size - 1]) {
          size += 2;
          runs[size - 1] = colour;
        }
        runs[size - 2]++;
      }
    }
    return new Patch(after.width(), after.height(), box, Arrays.copyOf(runs, size));
  }
}
