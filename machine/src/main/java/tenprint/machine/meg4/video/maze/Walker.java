package tenprint.machine.meg4.video.maze;

import static tenprint.machine.meg4.video.maze.Floorplan.STEPS;

import java.util.function.IntPredicate;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.video.shapes.Compass;
import tenprint.machine.meg4.video.shapes.Turtle;

/** Walks the turtle through a maze as pad 0 says, a frame at a time. */
final class Walker {
  private static final int LEFT = 1;
  private static final int UP = 2;
  private static final int RIGHT = 4;
  private static final int DOWN = 8;
  private static final int FASTEST_TURN = 90;

  /** How near to a wall the turtle may come, in tiles. */
  private static final double CLEARANCE = 0.25;

  private final Memory memory;
  private final Turtle turtle;
  private final double frameSeconds;

  /** The turtle's place in tiles. Its registers hold whole steps, too coarse for a slow walk. */
  private double x;

  private double y;

  Walker(Memory memory, Turtle turtle, int framesPerSecond) {
    this.memory = memory;
    this.turtle = turtle;
    frameSeconds = 1.0 / framesPerSecond;
  }

  /** Puts a turtle that is in a wall, or outside the maze, in the first free inner cell. */
  void enter(Floorplan plan) {
    if (plan.isWalkable(turtle.x() / STEPS, turtle.y() / STEPS)) {
      return;
    }
    for (int row = 1; row < plan.cells().height() - 1; row++) {
      for (int column = 1; column < plan.cells().width() - 1; column++) {
        if (!plan.isUpright(plan.tile(column, row))) {
          moveTo(column + 0.5, row + 0.5);
          return;
        }
      }
    }
    moveTo(0.5, 0.5);
  }

  /** Down wins over up, and left over right. */
  void steer(Floorplan plan) {
    int pad = memory.inb(Address.PADS);
    if ((pad & (UP | DOWN)) != 0) {
      walk(plan, ((pad & DOWN) != 0 ? -1 : 1) * memory.getWord(Address.WALK_SPEED) * frameSeconds);
    }
    int speed = memory.getWord(Address.TURN_SPEED);
    int turn = speed >= 1 && speed <= FASTEST_TURN ? speed : 1;
    if ((pad & LEFT) != 0) {
      turtle.left(turn);
    } else if ((pad & RIGHT) != 0) {
      turtle.right(turn);
    }
  }

  /** One axis at a time, so that the turtle slides along a wall. */
  private void walk(Floorplan plan, double tiles) {
    if (inSteps(x) != turtle.x() || inSteps(y) != turtle.y()) {
      moveTo(Floorplan.inTiles(turtle.x()), Floorplan.inTiles(turtle.y()));
    }
    int heading = turtle.heading();
    moveTo(advance(x, tiles * Compass.cos(heading), column -> plan.isWalkable(column, (int) y)), y);
    moveTo(x, advance(y, tiles * Compass.sin(heading), row -> plan.isWalkable((int) x, row)));
  }

  /** Goes along one axis, and stops short of the first cell that is not free. */
  private static double advance(double from, double by, IntPredicate isFree) {
    double to = from + by;
    int lowest = (int) from;
    while (lowest + CLEARANCE > to && isFree.test(lowest - 1)) {
      lowest--;
    }
    int highest = (int) from;
    while (highest + 1 - CLEARANCE < to && isFree.test(highest + 1)) {
      highest++;
    }
    return Math.max(lowest + CLEARANCE, Math.min(highest + 1 - CLEARANCE, to));
  }

  private void moveTo(double newX, double newY) {
    x = newX;
    y = newY;
    turtle.place(inSteps(x), inSteps(y));
  }

  private static int inSteps(double tiles) {
    return (int) Math.round(tiles * STEPS);
  }
}
