package tenprint.machine.meg4.video.maze;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Palette;
import tenprint.machine.meg4.video.Area;
import tenprint.machine.meg4.video.Bitmap;
import tenprint.machine.meg4.video.Canvas;
import tenprint.machine.meg4.video.Screen;
import tenprint.machine.meg4.video.maze.Floorplan.Hit;
import tenprint.machine.meg4.video.shapes.Compass;
import tenprint.machine.meg4.video.shapes.Turtle;
import tenprint.machine.meg4.video.sprites.TileMap;

/** Draws what the turtle sees of a maze, by casting a ray for each column of the view. */
final class MazeView {
  /** The tangent of half the field of view. */
  private static final double SPREAD = 0.66;

  private static final double NEAREST = 1.0 / Floorplan.STEPS;
  private static final double NEAREST_FIGURE = 0.25;

  /** The most overdraw that figures may cause. Beyond it, the farthest are left out. */
  private static final int MOST_LAYERS = 8;

  private static final int HALF_BRIGHT = 0x7F7F7F;

  private final Screen screen;
  private final Canvas canvas;
  private final Area view;
  private final Floorplan plan;
  private final int tileSize;
  private final int firstTile;
  private final double eyeX;
  private final double eyeY;
  private final double aheadX;
  private final double aheadY;
  private final double[] wallDistances = new double[Screen.WIDTH];

  /** An object or a character: an upright sprite that always faces the viewer. */
  record Figure(double x, double y, int tile) {}

  MazeView(Screen screen, Floorplan plan, int scale, Turtle turtle) {
    this.screen = screen;
    this.plan = plan;
    canvas = screen.canvas();
    view = screen.view();
    tileSize = Bitmap.SPRITE_SIZE << scale;
    // Only the smallest tiles follow the map's bank, and only its lowest bit.
    firstTile = scale == 0 ? screen.memory().getByte(Address.MAP_BANK) % 2 * TileMap.BANK_SIZE : 0;
    eyeX = Floorplan.inTiles(turtle.x());
    eyeY = Floorplan.inTiles(turtle.y());
    aheadX = Compass.cos(turtle.heading());
    aheadY = Compass.sin(turtle.heading());
  }

  void draw(int sky, int ground, List<Figure> figures) {
    for (int x = view.left(); x < view.right(); x++) {
      double aside = SPREAD * (2.0 * (x - view.left()) / view.width() - 1);
      double rayX = aheadX - aside * aheadY;
      double rayY = aheadY + aside * aheadX;
      Hit hit = plan.cast(eyeX, eyeY, rayX, rayY);
      wallDistances[x] = Math.max(hit.distance(), NEAREST);
      drawFloorAndCeiling(x, rayX, rayY, sky, ground);
      drawSlice(
          x,
          wallDistances[x],
          hit.tile(),
          hit.across(),
          hit.eastOrWest() ? Finish.SHADED : Finish.SOLID);
    }
    nearest(figures).forEach(this::drawFigure);
  }

  /** Whether a figure's middle is within the field of view, with no wall or door before it. */
  boolean showsMiddleOf(Figure figure) {
    return Math.abs(aside(figure)) < SPREAD * depth(figure)
        && plan.cast(eyeX, eyeY, figure.x() - eyeX, figure.y() - eyeY).distance() >= 1;
  }

  double distance(Figure figure) {
    return StrictMath.hypot(figure.x() - eyeX, figure.y() - eyeY);
  }

  /** The figures to draw, from back to front. */
  private Deque<Figure> nearest(List<Figure> figures) {
    List<Figure> seen = new ArrayList<>(figures);
    seen.removeIf(figure -> !isInSight(figure));
    seen.sort(Comparator.comparingDouble(this::depth));
    Deque<Figure> nearest = new ArrayDeque<>();
    double room = MOST_LAYERS * view.width() * view.height();
    for (int i = 0; i < seen.size() && room > 0; i++) {
      double size = heightAt(depth(seen.get(i)));
      room -= Math.min(size, view.width()) * Math.min(size, view.height());
      nearest.push(seen.get(i));
    }
    return nearest;
  }

  /** How a tile's texels are drawn. Walls have no transparent ones. */
  private enum Finish {
    SOLID,
    SHADED,
    CUT_OUT;

    int of(int colour) {
      return switch (this) {
        case SOLID -> colour | Palette.OPAQUE;
        case SHADED -> colour >> 1 & HALF_BRIGHT | Palette.OPAQUE;
        case CUT_OUT -> colour;
      };
    }
  }

  /** The MEG-4 lays these tiles with their x along the map's y. */
  private void drawFloorAndCeiling(int x, double rayX, double rayY, int sky, int ground) {
    for (int below = (int) (heightAt(wallDistances[x]) / 2); below < view.height() / 2; below++) {
      double distance = heightAt(1) / (2 * below + 1);
      double floorX = eyeX + distance * rayX;
      double floorY = eyeY + distance * rayY;
      int column = (int) Math.floor(floorX);
      int row = (int) Math.floor(floorY);
      int tile = plan.tile(column, row);
      int floor = tile == 0 || plan.isUpright(tile) ? ground : tile;
      if (floor != 0) {
        canvas.dot(
            x, horizon() + below, Finish.SOLID.of(texel(floor, floorY - row, floorX - column)));
      }
      if (sky != 0) {
        canvas.dot(
            x, horizon() - 1 - below, Finish.SOLID.of(texel(sky, floorY - row, floorX - column)));
      }
    }
  }

  private void drawFigure(Figure figure) {
    double depth = depth(figure);
    double width = heightAt(depth);
    double left =
        view.left() + view.width() / 2.0 * (1 + aside(figure) / (SPREAD * depth)) - width / 2;
    for (int x = Math.max(view.left(), (int) Math.ceil(left));
        x < left + width && x < view.right();
        x++) {
      if (depth < wallDistances[x]) {
        drawSlice(x, depth, figure.tile(), (x - left) / width, Finish.CUT_OUT);
      }
    }
  }

  /** Draws one column of something that reaches from the floor to the ceiling. */
  private void drawSlice(int x, double distance, int tile, double across, Finish finish) {
    double height = heightAt(distance);
    int reach = (int) Math.min(Math.round(height / 2), view.height() / 2);
    double perPixel = 1 / height;
    for (int y = -reach; y < reach; y++) {
      canvas.dot(x, horizon() + y, finish.of(texel(tile, across, 0.5 + (y + 0.5) * perPixel)));
    }
  }

  private boolean isInSight(Figure figure) {
    double depth = depth(figure);
    return depth >= NEAREST_FIGURE && Math.abs(aside(figure)) < SPREAD * depth + 0.5;
  }

  private double depth(Figure figure) {
    return (figure.x() - eyeX) * aheadX + (figure.y() - eyeY) * aheadY;
  }

  private double aside(Figure figure) {
    return (figure.y() - eyeY) * aheadX - (figure.x() - eyeX) * aheadY;
  }

  private int horizon() {
    return view.top() + view.height() / 2;
  }

  private double heightAt(double distance) {
    return view.height() / distance;
  }

  /** The colour at a place on a tile, each way from 0 to 1. Tiles wrap round the sheet. */
  private int texel(int tile, double across, double down) {
    int start = (firstTile + tile) * tileSize;
    int top = (start >>> Byte.SIZE) * tileSize;
    return Bitmap.texel(screen, start + pixel(across) & 0xFF, top + pixel(down) & 0xFF);
  }

  private int pixel(double share) {
    return Math.max(0, Math.min(tileSize - 1, (int) (share * tileSize)));
  }
}
