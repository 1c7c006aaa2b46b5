package tenprint.machine.codec;

import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a PNG, GIF, JPEG or BMP with ImageIO. */
public final class ImageDecoder {
  /** A decoder keeps whole rows, and a JPEG's may keep them all, even to give only a corner. */
  private static final long MOST_PIXELS = 120_000_000;

  private static final int LONGEST_SIDE = 0xFFFF;

  private ImageDecoder() {}

  /** Decodes no more than a corner of the given size. Empty if the file cannot be read. */
  public static Optional<Image> decode(byte[] file, int mostWidth, int mostHeight) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        return Optional.empty();
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, false, true);
        return read(reader, new Rectangle(mostWidth, mostHeight));
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException damaged) {
      // ImageIO's readers answer a damaged file with all sorts of unchecked exceptions.
      return Optional.empty();
    }
  }

  private static Optional<Image> read(ImageReader reader, Rectangle corner) throws IOException {
    int fullWidth = reader.getWidth(0);
    int fullHeight = reader.getHeight(0);
    if ((long) fullWidth * fullHeight > MOST_PIXELS || fullWidth > LONGEST_SIDE) {
      return Optional.empty();
    }
    ImageReadParam part = reader.getDefaultReadParam();
    part.setSourceRegion(corner);
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    BufferedImage image = reader.read(0, part);
    // The JPEG reader only warns of a file that is cut short, and gets CMYK's colours wrong.
    if (warnings.stream().anyMatch(warning -> warning.startsWith("Truncated"))
        || image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
      return Optional.empty();
    }
    boolean animated = reader.getFormatName().equals("gif") && reader.getNumImages(true) > 1;
    return Optional.of(
        new Image(
            image.getWidth(),
            image.getHeight(),
            fullWidth,
            fullHeight,
            samples(image),
            palette(image),
            animated));
  }

  private static int[] palette(BufferedImage image) {
    if (!(image.getColorModel() instanceof IndexColorModel colours)) {
      return new int[0];
    }
    int[] palette = new int[colours.getMapSize()];
    colours.getRGBs(palette);
    return palette;
  }

  private static int[] samples(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    if (image.getColorModel() instanceof IndexColorModel) {
      return image.getRaster().getSamples(0, 0, width, height, 0, (int[]) null);
    }
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
      // Java takes grey levels for linear light, and so would make them too bright.
      int most = (1 << image.getColorModel().getComponentSize(0)) - 1;
      for (int i = 0; i < pixels.length; i++) {
        int level = image.getRaster().getSample(i % width, i / width, 0) * 0xFF / most;
        pixels[i] = pixels[i] & 0xFF000000 | level * 0x010101;
      }
    }
    return pixels;
  }
}
