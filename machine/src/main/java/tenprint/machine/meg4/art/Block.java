package tenprint.machine.meg4.art;

import java.util.function.IntBinaryOperator;
import tenprint.machine.meg4.memory.Address;

/**
 * The rectangle of sprites that a picture covers on the sheet, as {@code spr} draws it.
 *
 * @param first the sprite at its top left
 * @param width the picture's, in pixels
 */
record Block(int first, int width, int height) {
  static final int SPRITES = 1024;
  static final int PER_ROW = 32;
  static final int SPRITE_SIDE = 8;

  private static final int SHEET_SIDE = PER_ROW * SPRITE_SIDE;

  /** The largest block that starts at a sprite. */
  static Block roomAt(int first) {
    return new Block(
        first,
        SHEET_SIDE - first % PER_ROW * SPRITE_SIDE,
        SHEET_SIDE - first / PER_ROW * SPRITE_SIDE);
  }

  /** The address of a pixel, counted from a sprite's top left. */
  static int address(int sprite, int x, int y) {
    int row = sprite / PER_ROW * SPRITE_SIDE + y;
    return Address.SPRITES + row * SHEET_SIDE + sprite % PER_ROW * SPRITE_SIDE + x;
  }

  int columns() {
    return (width + SPRITE_SIDE - 1) / SPRITE_SIDE;
  }

  int rows() {
    return (height + SPRITE_SIDE - 1) / SPRITE_SIDE;
  }

  boolean fits() {
    return width <= roomAt(first).width && height <= roomAt(first).height;
  }

  boolean contains(int sprite) {
    int column = sprite % PER_ROW - first % PER_ROW;
    int row = sprite / PER_ROW - first / PER_ROW;
    return column >= 0 && column < columns() && row >= 0 && row < rows();
  }

  /**
   * Stores a palette index for each x and y, and clears the rest of the sprites that it touches.
   */
  void store(Originals art, IntBinaryOperator indexes) {
    for (int y = 0; y < rows() * SPRITE_SIDE; y++) {
      for (int x = 0; x < columns() * SPRITE_SIDE; x++) {
        art.set(address(first, x, y), x < width && y < height ? indexes.applyAsInt(x, y) : 0);
      }
    }
  }

  /** The call that draws it. */
  String call() {
    return "spr(x, y, " + first + ", " + columns() + ", " + rows() + ", 1, 0)";
  }

  /** Such as "sprite 1" or "2 by 2 sprites from 4". */
  String inWords() {
    return columns() * rows() == 1
        ? "sprite " + first
        : columns() + " by " + rows() + " sprites from " + first;
  }
}
