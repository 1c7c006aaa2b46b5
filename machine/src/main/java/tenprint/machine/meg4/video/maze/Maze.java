package tenprint.machine.meg4.video.maze;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.video.Area;
import tenprint.machine.meg4.video.Screen;
import tenprint.machine.meg4.video.maze.MazeView.Figure;
import tenprint.machine.meg4.video.shapes.Turtle;
import tenprint.machine.meg4.video.sprites.TileMap;

/**
 * The first-person maze: pad 0 walks the turtle through it, and its characters are told whether
 * they can see the turtle.
 */
public final class Maze {
  private static final int LARGEST_SCALE = 3;
  private static final int CHARACTER_SIZE = 12;

  /** Objects more tiles away than this are not drawn. */
  private static final int RANGE = 24;

  /** A character's tile number shares its integer with four bits that say what it sees. */
  private static final int TILE_BITS = 0x0FFFFFFF;

  private static final int SEES_WITHIN_8 = 0x80000000;
  private static final int SEES_WITHIN_4 = 0x40000000;
  private static final int SEES_WITHIN_2 = 0x20000000;
  private static final int SEES_NEXT_DOOR = 0x10000000;

  private final Screen screen;
  private final Memory memory;
  private final Turtle turtle;
  private final Walker walker;

  public Maze(Screen screen, Turtle turtle, int framesPerSecond) {
    this.screen = screen;
    this.turtle = turtle;
    memory = screen.memory();
    walker = new Walker(memory, turtle, framesPerSecond);
  }

  public void maze(
      int mapX,
      int mapY,
      int width,
      int height,
      int scale,
      int sky,
      int ground,
      int door,
      int wall,
      int object,
      int count,
      int characters) {
    Area cells = TileMap.part(mapX, mapY, width, height);
    if (cells.isEmpty() || (scale & 0xFF) > LARGEST_SCALE) {
      return;
    }
    Floorplan plan = new Floorplan(memory, cells, (char) door, (char) wall, (char) object);
    walker.enter(plan);
    MazeView view = new MazeView(screen, plan, scale & 0xFF, turtle);
    List<Figure> figures = objects(plan);
    for (int i = 0; characters != 0 && i < (count & 0xFF); i++) {
      updateCharacter(plan, view, characters + i * CHARACTER_SIZE).ifPresent(figures::add);
    }
    view.draw((char) sky, (char) ground, figures);
    walker.steer(plan);
  }

  private List<Figure> objects(Floorplan plan) {
    List<Figure> objects = new ArrayList<>();
    int column = turtle.x() / Floorplan.STEPS;
    int row = turtle.y() / Floorplan.STEPS;
    Area near =
        new Area(column - RANGE, row - RANGE, column + RANGE, row + RANGE)
            .within(Area.sized(0, 0, plan.cells().width(), plan.cells().height()));
    for (int y = near.top(); y < near.bottom(); y++) {
      for (int x = near.left(); x < near.right(); x++) {
        if (plan.isObject(plan.tile(x, y))) {
          objects.add(new Figure(x + 0.5, y + 0.5, plan.tile(x, y)));
        }
      }
    }
    return objects;
  }

  /** Reads a character, and tells it whether it sees the turtle. Its tile must be an object's. */
  private Optional<Figure> updateCharacter(Floorplan plan, MazeView view, int address) {
    int tileAddress = address + 2 * Integer.BYTES;
    Figure figure =
        new Figure(
            Floorplan.inTiles(memory.ini(address)),
            Floorplan.inTiles(memory.ini(address + Integer.BYTES)),
            memory.ini(tileAddress) & TILE_BITS);
    boolean exists = plan.isObject(figure.tile());
    // On the MEG-4 a character sees the turtle only while the turtle sees it.
    boolean sees = exists && view.showsMiddleOf(figure);
    memory.outi(tileAddress, figure.tile() | (sees ? sight(view.distance(figure)) : 0));
    return exists ? Optional.of(figure) : Optional.empty();
  }

  private static int sight(double distance) {
    return (distance < 8 ? SEES_WITHIN_8 : 0)
        | (distance < 4 ? SEES_WITHIN_4 : 0)
        | (distance < 2 ? SEES_WITHIN_2 : 0)
        | (distance < Math.sqrt(2) ? SEES_NEXT_DOOR : 0);
  }
}
