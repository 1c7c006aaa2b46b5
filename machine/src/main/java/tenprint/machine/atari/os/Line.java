package tenprint.machine.atari.os;

/** The points of a line after its start, as the OS steps along it. Its direction matters. */
final class Line {
  private final int dx;
  private final int dy;
  private final int stepX;
  private final int stepY;
  private final int length;
  private int x;
  private int y;
  private int errorX;
  private int errorY;
  private int steps;

  Line(int fromX, int fromY, int toX, int toY) {
    x = fromX;
    y = fromY;
    dx = Math.abs(toX - fromX);
    dy = Math.abs(toY - fromY);
    stepX = Integer.signum(toX - fromX);
    stepY = Integer.signum(toY - fromY);
    length = Math.max(dx, dy);
    errorX = dx >= dy ? 0 : length / 2;
    errorY = dx >= dy ? length / 2 : 0;
  }

  /** Moves to the next point, if there is one. */
  boolean step() {
    errorY += dy;
    if (errorY >= length) {
      errorY -= length;
      y += stepY;
    }
    errorX += dx;
    if (errorX >= length) {
      errorX -= length;
      x += stepX;
    }
    return steps++ < length;
  }

  int x() {
    return x;
  }

  int y() {
    return y;
  }
}
