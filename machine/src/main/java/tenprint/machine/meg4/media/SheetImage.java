package tenprint.machine.meg4.media;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.memory.Palette;
import tenprint.machine.meg4.video.sprites.TileMap;

/** Reads a sprite sheet or a map from a PNG. */
final class SheetImage {
  private static final int SIDE = 256;

  private SheetImage() {}

  /** A sheet without a palette is matched to the console's. */
  static void read(byte[] png, Memory memory) {
    BufferedImage image = decode(png, "sprite sheet", SIDE, SIDE);
    boolean indexed = image.getColorModel() instanceof IndexColorModel;
    if (image.getColorModel() instanceof IndexColorModel colours) {
      for (int i = 0; i < Math.min(colours.getMapSize(), Palette.COLOURS); i++) {
        memory.setInt(Address.PALETTE + Integer.BYTES * i, Palette.swap(colours.getRGB(i)));
      }
    }
    Palette palette = new Palette(memory);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int index =
            indexed ? image.getRaster().getSample(x, y, 0) : match(palette, image.getRGB(x, y));
        memory.setByte(Address.SPRITES + y * SIDE + x, index);
      }
    }
  }

  /** A map has a pixel for each cell, and its sprite bank as the alpha of palette entry 0. */
  static void readMap(byte[] png, Memory memory) {
    BufferedImage image = decode(png, "map", TileMap.WIDTH, TileMap.HEIGHT);
    if (!(image.getColorModel() instanceof IndexColorModel colours)) {
      throw new DamagedFile("A map must be an indexed picture, whose indices are its tiles.");
    }
    int bank = colours.getAlpha(0);
    memory.setByte(Address.MAP_BANK, bank < TileMap.BANKS ? bank : 0);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        memory.setByte(TileMap.address(x, y), image.getRaster().getSample(x, y, 0));
      }
    }
  }

  /** Entry 0 is never drawn, so it is kept for pixels that are more clear than not. */
  private static int match(Palette palette, int argb) {
    boolean mostlyClear = argb >= 0;
    return mostlyClear ? 0 : palette.nearest(Palette.swap(argb), 1);
  }

  /** Decodes a picture that must fit the sheet or the map. */
  private static BufferedImage decode(byte[] png, String target, int mostWidth, int mostHeight) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
      reader.setInput(in, true, true);
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      DamagedFile.unless(
          width <= mostWidth && height <= mostHeight,
          "The picture is %d x %d, but the %s is %d x %d."
              .formatted(width, height, target, mostWidth, mostHeight));
      return reader.read(0);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new DamagedFile("This is not a whole PNG picture.");
    } finally {
      reader.dispose();
    }
  }
}
