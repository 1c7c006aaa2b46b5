package tenprint.machine.meg4.media;

import tenprint.machine.codec.Image;
import tenprint.machine.codec.ImageDecoder;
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
    Image image = decode(png, "sprite sheet", SIDE, SIDE);
    for (int i = 0; i < Math.min(image.palette().length, Palette.COLOURS); i++) {
      memory.setInt(Address.PALETTE + Integer.BYTES * i, Palette.swap(image.palette()[i]));
    }
    Palette palette = new Palette(memory);
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        int index = image.isIndexed() ? image.sample(x, y) : match(palette, image.argb(x, y));
        memory.setByte(Address.SPRITES + y * SIDE + x, index);
      }
    }
  }

  /** A map has a pixel for each cell, and its sprite bank as the alpha of palette entry 0. */
  static void readMap(byte[] png, Memory memory) {
    Image image = decode(png, "map", TileMap.WIDTH, TileMap.HEIGHT);
    if (!image.isIndexed()) {
      throw new DamagedFile("A map must be an indexed picture, whose indices are its tiles.");
    }
    int bank = Palette.channel(image.palette()[0], 3);
    memory.setByte(Address.MAP_BANK, bank < TileMap.BANKS ? bank : 0);
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        memory.setByte(TileMap.address(x, y), image.sample(x, y));
      }
    }
  }

  /** Entry 0 is never drawn, so it is kept for pixels that are more clear than not. */
  private static int match(Palette palette, int argb) {
    boolean mostlyClear = argb >= 0;
    return mostlyClear ? 0 : palette.nearest(Palette.swap(argb), 1);
  }

  /** Decodes a picture that must fit the sheet or the map. */
  private static Image decode(byte[] png, String target, int mostWidth, int mostHeight) {
    Image image =
        ImageDecoder.decode(png, mostWidth, mostHeight)
            .orElseThrow(() -> new DamagedFile("This is not a whole PNG picture."));
    DamagedFile.unless(
        !image.isCut(),
        "The picture is %d x %d, but the %s is %d x %d."
            .formatted(image.fullWidth(), image.fullHeight(), target, mostWidth, mostHeight));
    return image;
  }
}
