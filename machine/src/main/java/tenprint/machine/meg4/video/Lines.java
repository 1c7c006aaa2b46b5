package tenprint.machine.meg4.video;

/** Anti-aliased lines, after Zingl's "A Rasterizing Algorithm for Drawing Curves", and curves. */
record Lines(Canvas canvas, int colour) {
  /** A distance of one pixel from the true line: a fade of almost 256, in 16.16 fixed point. */
  private static final int ONE_PIXEL = 0xFFFF7F;

  private static final int FRACTION_BITS = 16;
  private static final int HALVINGS = 8;

  void line(Point from, Point to) {
    if (from.x() != to.x() && from.y() != to.y()) {
      slanted(from, to);
    } else if (!from.equals(to)) {
      int left = Math.min(from.x(), to.x());
      int top = Math.min(from.y(), to.y());
      canvas.fill(
          new Area(left, top, Math.max(from.x(), to.x()) + 1, Math.max(from.y(), to.y()) + 1),
          colour);
    }
  }

  /** A cubic Bézier curve, given each coordinate of its four points in order. */
  void curve(double[] xs, double[] ys) {
    int pieces = 1 << HALVINGS;
    Point last = new Point((int) xs[0], (int) ys[0]);
    for (int piece = 1; piece <= pieces; piece++) {
      double t = (double) piece / pieces;
      Point next = new Point(bezier(xs, t), bezier(ys, t));
      line(last, next);
      last = next;
    }
  }

  private static int bezier(double[] p, double t) {
    double s = 1 - t;
    return (int) Math.floor(s * s * (s * p[0] + 3 * t * p[1]) + t * t * (3 * s * p[2] + t * p[3]));
  }

  private void slanted(Point from, Point to) {
    int stepX = Integer.signum(to.x() - from.x());
    int stepY = Integer.signum(to.y() - from.y());
    long width = Math.abs(to.x() - from.x());
    long height = Math.abs(to.y() - from.y());
    int unit = (int) (ONE_PIXEL / Math.sqrt(width * width + height * height));
    int run = (int) width * unit;
    int rise = (int) height * unit;
    int x = from.x();
    int y = from.y();
    for (int error = run - rise; ; ) {
      shade(x, y, Math.abs(error - run + rise));
      boolean across = 2 * error >= -run;
      boolean down = 2 * error <= rise;
      if (across && x == to.x()) {
        return;
      }
      if (across) {
        shade(x, y + stepY, error + rise);
      }
      if (down && y == to.y()) {
        return;
      }
      if (down) {
        shade(x + stepX, y, run - error);
      }
      error += (down ? run : 0) - (across ? rise : 0);
      x += across ? stepX : 0;
      y += down ? stepY : 0;
    }
  }

  private void shade(int x, int y, int distance) {
    canvas.shade(x, y, colour, distance >> FRACTION_BITS);
  }
}
