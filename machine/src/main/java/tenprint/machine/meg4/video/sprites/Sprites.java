package tenprint.machine.meg4.video.sprites;

import java.util.HashMap;
import java.util.Map;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.video.Area;
import tenprint.machine.meg4.video.Bitmap;
import tenprint.machine.meg4.video.Canvas;
import tenprint.machine.meg4.video.Screen;

/** Draws sprites: in blocks, as a dialog and as letters. */
public final class Sprites {
  private static final int LAST_TYPE = 7;
  private static final int PARTS_ACROSS = 3;

  private final Screen screen;

  public Sprites(Screen screen) {
    this.screen = screen;
  }

  public void spr(int x, int y, int sprite, int across, int down, int scale, int type) {
    Canvas canvas = screen.canvas();
    Scale size = Scale.of(scale);
    if (size.isValid() && (char) sprite < Bitmap.SPRITES && (type & 0xFF) <= LAST_TYPE) {
      Bitmap block = size.block(screen, (char) sprite, across & 0xFF, down & 0xFF);
      canvas.stamp(block.transformed(type & 0xFF), (short) x, (short) y, size.zoom());
    }
  }

  /** The nine sprites go in reading order, from the top left corner to the bottom right. */
  public void dlg(int x, int y, int width, int height, int scale, int... nineSprites) {
    Scale size = Scale.of(scale);
    int[] columns = edges((short) x, (char) width, size.size());
    int[] rows = edges((short) y, (char) height, size.size());
    // The MEG-4 leaves out a top edge that does not start below the crop area's.
    boolean topFits = rows[0] > screen.memory().getWord(Address.CROP_TOP);
    Canvas canvas = screen.canvas();
    for (int part = topFits ? 0 : PARTS_ACROSS; part < nineSprites.length; part++) {
      int sprite = (char) nineSprites[part];
      int column = part % PARTS_ACROSS;
      int row = part / PARTS_ACROSS;
      Area area = new Area(columns[column], rows[row], columns[column + 1], rows[row + 1]);
      if (size.isValid() && sprite < Bitmap.SPRITES) {
        canvas.tile(size.block(screen, sprite, 1, 1), area, size.zoom());
      }
    }
  }

  public void stext(
      int x,
      int y,
      int firstSprite,
      int firstCharacter,
      int across,
      int down,
      int scale,
      String text) {
    Scale size = Scale.of(scale);
    Canvas canvas = screen.canvas();
    Map<Integer, Bitmap> blocks = new HashMap<>();
    int wide = across & 0xFF;
    int high = down & 0xFF;
    int left = (short) x;
    int top = (short) y;
    for (int character : text.codePoints().toArray()) {
      int letter = character - (char) firstCharacter;
      if (character == '\n') {
        left = (short) x;
        top += high * size.size();
      } else if (character == '\r') {
        left = (short) x;
      } else if (letter < 0 || character < ' ') {
        return;
      } else {
        int sprite = (char) firstSprite + letter * wide;
        if (size.isValid() && sprite < Bitmap.SPRITES) {
          canvas.stamp(
              blocks.computeIfAbsent(sprite, first -> size.block(screen, first, wide, high)),
              left,
              top,
              size.zoom());
        }
        left += wide * size.size();
      }
    }
  }

  /** Where a dialog's frame and its inside start and end, along one axis. */
  private static int[] edges(int start, int length, int frame) {
    return new int[] {start - frame, start, start + length, start + length + frame};
  }
}
