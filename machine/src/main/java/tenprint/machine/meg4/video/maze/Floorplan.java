package tenprint.machine.meg4.video.maze;

import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.video.Area;
import tenprint.machine.meg4.video.sprites.TileMap;

/**
 * A part of the map, read as a maze. Places are in tiles from its top left corner.
 *
 * @param door the first tile that is drawn as a wall but can be walked through
 * @param wall the first tile that cannot be walked through
 * @param object the first tile that stands on the floor as a sprite
 */
record Floorplan(Memory memory, Area cells, int door, int wall, int object) {
  /** The turtle and the characters give their positions in these fractions of a tile. */
  static final int STEPS = 128;

  /** As on the MEG-4, a door or an object that is out of order means that there are none. */
  Floorplan {
    wall = Math.max(wall, 1);
    door = door == 0 ? wall : Math.min(door, wall);
    object = object < wall ? Integer.MAX_VALUE : object;
  }

  /**
   * Where a ray met a wall.
   *
   * @param distance in lengths of the ray's direction; infinite if it left the maze instead
   * @param across how far along the wall's face, from 0 at its left to 1
   * @param eastOrWest which way the wall faces
   */
  record Hit(double distance, int tile, double across, boolean eastOrWest) {
    static final Hit NONE = new Hit(Double.POSITIVE_INFINITY, 0, 0, false);
  }

  static double inTiles(int steps) {
    return (double) steps / STEPS;
  }

  boolean contains(int x, int y) {
    return cells.contains(cells.left() + x, cells.top() + y);
  }

  int tile(int x, int y) {
    return contains(x, y) ? memory.getByte(TileMap.address(cells.left() + x, cells.top() + y)) : 0;
  }

  boolean isWalkable(int x, int y) {
    return contains(x, y) && tile(x, y) < wall;
  }

  boolean isObject(int tile) {
    return tile >= object;
  }

  boolean isUpright(int tile) {
    return tile >= door;
  }

  /** Follows a ray from one grid line to the next, until it meets a wall or a door. */
  Hit cast(double fromX, double fromY, double towardX, double towardY) {
    int x = (int) fromX;
    int y = (int) fromY;
    while (contains(x, y)) {
      double toColumn = toGridLine(x, fromX, towardX);
      double toRow = toGridLine(y, fromY, towardY);
      boolean eastOrWest = toColumn < toRow;
      if (eastOrWest) {
        x += towardX < 0 ? -1 : 1;
      } else {
        y += towardY < 0 ? -1 : 1;
      }
      int tile = tile(x, y);
      if (isUpright(tile) && !isObject(tile)) {
        double along = eastOrWest ? fromY + toColumn * towardY - y : fromX + toRow * towardX - x;
        boolean reversed = eastOrWest ? towardX < 0 : towardY > 0;
        return new Hit(Math.min(toColumn, toRow), tile, reversed ? 1 - along : along, eastOrWest);
      }
    }
    return Hit.NONE;
  }

  private static double toGridLine(int cell, double from, double toward) {
    return toward == 0
        ? Double.POSITIVE_INFINITY
        : ((toward < 0 ? cell : cell + 1) - from) / toward;
  }
}
