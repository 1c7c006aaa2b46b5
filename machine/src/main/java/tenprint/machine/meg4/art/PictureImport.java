package tenprint.machine.meg4.art;

import java.util.HashMap;
import java.util.Map;
import tenprint.machine.Fault;
import tenprint.machine.codec.Image;
import tenprint.machine.codec.ImageDecoder;
import tenprint.machine.meg4.memory.Palette;

/** Brings a picture to the console's palette, as a block of sprites. */
final class PictureImport {
  private final Palette palette;
  private final Map<Integer, Integer> indexByColour = new HashMap<>();
  private int changedColours;

  PictureImport(Palette palette) {
    this.palette = palette;
  }

  /** Returns what was done, in words. */
  String store(byte[] file, int first, Originals art) {
    Block room = Block.roomAt(first);
    Image image =
        ImageDecoder.decode(file, room.width(), room.height())
            .orElseThrow(PictureImport::unreadable);
    Block block = new Block(first, image.width(), image.height());
    block.store(art, (x, y) -> index(image.argb(x, y)));
    return block.inWords() + ": " + block.call() + " draws it." + losses(image);
  }

  /** Index 0 is never drawn, so it is kept for pixels that are more clear than not. */
  private int index(int argb) {
    boolean mostlyClear = argb >= 0;
    return mostlyClear
        ? 0
        : indexByColour.computeIfAbsent(Palette.swap(argb) | Palette.OPAQUE, this::nearest);
  }

  private int nearest(int colour) {
    int index = palette.nearest(colour, 1);
    changedColours += palette.colour(index) == colour ? 0 : 1;
    return index;
  }

  private String losses(Image image) {
    String losses = "";
    if (image.isCut()) {
      losses +=
          " The picture is %d by %d pixels, and only its top left %d by %d fit on the sheet from there."
              .formatted(image.fullWidth(), image.fullHeight(), image.width(), image.height());
    }
    if (image.animated()) {
      losses += " Only its first frame was taken.";
    }
    if (changedColours > 0) {
      losses +=
          " Colours changed to the palette's nearest: %d of %d."
              .formatted(changedColours, indexByColour.size());
    }
    return losses;
  }

  private static Fault unreadable() {
    return new Fault(
        "Damaged file",
        "The picture is damaged, huge or of a rare kind. Save it again as a PNG, of 256 by 256"
            + " pixels at most.");
  }
}
