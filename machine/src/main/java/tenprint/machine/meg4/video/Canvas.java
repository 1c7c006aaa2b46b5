package tenprint.machine.meg4.video;

import tenprint.machine.Monitor;

/** Video memory as one drawing call sees it: colours are blended in, and only inside the clip. */
public record Canvas(int[] pixels, Area clip, Monitor monitor) {
  public static final int SOLID = 255;

  private static final int RED_AND_BLUE = 0xFF00FF;
  private static final int GREEN = 0xFF00;

  public static int alpha(int colour) {
    return colour >>> 24;
  }

  public static int withAlpha(int colour, int alpha) {
    return colour & (RED_AND_BLUE | GREEN) | alpha << 24;
  }

  /** Sets a pixel to exactly the colour. */
  public void put(int x, int y, int colour) {
    if (clip.contains(x, y)) {
      pixels[y * Screen.WIDTH + x] = colour;
    }
  }

  public void dot(int x, int y, int colour) {
    if (clip.contains(x, y)) {
      blend(y * Screen.WIDTH + x, colour);
    }
  }

  /** A pixel of an anti-aliased edge, from solid at a fade of 0 to invisible at 255. */
  public void shade(int x, int y, int colour, int fade) {
    if (fade < SOLID) {
      dot(x, y, withAlpha(colour, (SOLID - Math.max(fade, 0)) * alpha(colour) / SOLID));
    }
  }

  /** The pixels of a row from first to last. */
  public void span(int y, int first, int last, int colour) {
    fill(new Area(first, y, last + 1, y + 1), colour);
  }

  public void fill(Area area, int colour) {
    Area seen = area.within(clip);
    if (seen.isEmpty()) {
      return;
    }
    monitor.countPainted(seen.width() * seen.height());
    for (int y = seen.top(); y < seen.bottom(); y++) {
      for (int x = seen.left(); x < seen.right(); x++) {
        blend(y * Screen.WIDTH + x, colour);
      }
    }
  }

  public void stamp(Bitmap bitmap, int x, int y, int zoom) {
    tile(bitmap, Area.sized(x, y, bitmap.width() * zoom, bitmap.height() * zoom), zoom);
  }

  /** Repeats a magnified bitmap over an area, from its top left corner. */
  public void tile(Bitmap bitmap, Area area, int zoom) {
    Area seen = area.within(clip);
    if (seen.isEmpty()) {
      return;
    }
    monitor.countPainted(seen.width() * seen.height());
    int[] colours = bitmap.colours();
    int width = bitmap.width();
    int skipped = seen.left() - area.left();
    int firstColumn = skipped / zoom % width;
    int firstRepeat = skipped % zoom;
    for (int y = seen.top(); y < seen.bottom(); y++) {
      int row = (y - area.top()) / zoom % bitmap.height() * width;
      int column = firstColumn;
      int repeat = firstRepeat;
      for (int x = seen.left(); x < seen.right(); x++) {
        blend(y * Screen.WIDTH + x, colours[row + column]);
        if (++repeat == zoom) {
          repeat = 0;
          column = column + 1 == width ? 0 : column + 1;
        }
      }
    }
  }

  /** The MEG-4 divides by 256, so even an opaque colour comes out one darker. */
  private void blend(int index, int colour) {
    int alpha = alpha(colour);
    if (alpha != 0) {
      int old = pixels[index];
      int redAndBlue = (colour & RED_AND_BLUE) * alpha + (old & RED_AND_BLUE) * (SOLID - alpha);
      int green = (colour & GREEN) * alpha + (old & GREEN) * (SOLID - alpha);
      pixels[index] = redAndBlue >>> 8 & RED_AND_BLUE | green >>> 8 & GREEN;
    }
  }
}
