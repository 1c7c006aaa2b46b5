package tenprint.machine.meg4.video;

import tenprint.machine.meg4.memory.Address;

/** Draws sprites: in blocks, as a dialog and as letters. */
public final class Sprites {
  private static final int LAST_TYPE = 7;

  private final Screen screen;

  public Sprites(Screen screen) {
    this.screen = screen;
  }

  public void spr(int x, int y, int sprite, int across, int down, int scale, int type) {
    if ((type & 0xFF) <= LAST_TYPE) {
      draw(
          (short) x,
          (short) y,
          (char) sprite,
          across & 0xFF,
          down & 0xFF,
          Scale.of(scale),
          type & 0xFF);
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
    for (int part = topFits ? 0 : 3; part < nineSprites.length; part++) {
      int sprite = (char) nineSprites[part];
      Area area =
          new Area(columns[part % 3], rows[part / 3], columns[part % 3 + 1], rows[part / 3 + 1]);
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
    int wide = across & 0xFF;
    int high = down & 0xFF;
    int left = (short) x;
    int top = (short) y;
    for (int character : text.codePoints().toArray()) {
      int letter = character - (char) firstCharacter;
      if (character == '\n') {
        left = (short) x;
        top += high * size.size();
      } else if (letter < 0 || character < ' ') {
        return;
      } else {
        draw(left, top, (char) firstSprite + letter * wide, wide, high, size, 0);
        left += wide * size.size();
      }
    }
  }

  private void draw(int x, int y, int sprite, int across, int down, Scale scale, int type) {
    Canvas canvas = screen.canvas();
    boolean sideways = type % 2 == 1;
    int width = (sideways ? down : across) * scale.size();
    int height = (sideways ? across : down) * scale.size();
    if (sprite < Bitmap.SPRITES
        && !Area.sized(x, y, width, height).within(canvas.clip()).isEmpty()) {
      canvas.stamp(scale.block(screen, sprite, across, down).transformed(type), x, y, scale.zoom());
    }
  }

  /** Where a dialog's frame and its inside start and end, along one axis. */
  private static int[] edges(int start, int length, int frame) {
    return new int[] {start - frame, start, start + length, start + length + frame};
  }
}
