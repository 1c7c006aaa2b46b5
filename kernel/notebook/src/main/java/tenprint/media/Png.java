package tenprint.media;

import java.util.List;
import java.util.function.Function;
import tenprint.machine.Picture;

/** Writes a picture as PNG, indexed if it has 256 colours or fewer. */
public final class Png {
  /** A pixel that shows what lies under it. */
  public static final int CLEAR = -1;

  private static final int IDEAL_WIDTH = 640;

  private Png() {}

  /** Scales the picture up by a whole number, since a browser would blur it. */
  public static byte[] encode(Picture picture) {
    return encode(picture, scale(picture));
  }

  public static byte[] encode(Picture picture, int scale) {
    return write(picture, palette -> canvas(picture, scale, palette));
  }

  /** Writes a picture that is no screen, pixel for pixel. */
  public static byte[] encodeAsItIs(Picture picture) {
    return write(picture, palette -> new Canvas(picture.width(), picture.height(), palette));
  }

  private static byte[] write(Picture picture, Function<Palette, Canvas> canvas) {
    Patch whole = Patch.whole(picture);
    PngWriter png = new PngWriter(canvas.apply(new Palette(List.of(whole))));
    png.image(whole);
    return png.finish();
  }

  /** A screen as flat as the PC's 640 by 200 has tall pixels, so each row is shown twice. */
  static Canvas canvas(Picture picture, int scale, Palette palette) {
    boolean flat = picture.width() >= IDEAL_WIDTH && picture.width() >= 3 * picture.height();
    return new Canvas(picture.width() * scale, picture.height() * scale * (flat ? 2 : 1), palette);
  }

  /** How many times its own size a picture is shown. */
  public static int scale(Picture picture) {
    return Math.max(1, IDEAL_WIDTH / picture.width());
  }
}
