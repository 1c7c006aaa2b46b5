package tenprint.machine.meg4.video.shapes;

import tenprint.machine.meg4.video.Area;
import tenprint.machine.meg4.video.Canvas;
import tenprint.machine.meg4.video.Point;

/**
 * Anti-aliased lines and curves. A line covers each pixel of its bounding box that is less than one
 * pixel away from it, and the pixel fades with that distance.
 */
record Lines(Canvas canvas, int colour) {
  private static final int FRACTION_BITS = 16;

  /** The fade at a distance of one pixel, in fixed point: about 255.5. */
  private static final int FADE_PER_PIXEL = 0xFFFF7F;

  private static final int INVISIBLE = Canvas.SOLID << FRACTION_BITS;
  private static final int CURVE_SEGMENTS = 256;

  /** As on the MEG-4, a line of no length draws nothing. */
  void line(Point from, Point to) {
    if (from.y() > to.y()) {
      line(to, from);
    } else if (from.y() < to.y()) {
      downwards(from, to);
    } else if (from.x() != to.x()) {
      canvas.fill(Area.spanning(from, to), colour);
    }
  }

  /** A pixel's signed fade is its cross product with the line, scaled, so each step only adds. */
  private void downwards(Point from, Point to) {
    long dx = to.x() - from.x();
    long dy = to.y() - from.y();
    long fadePerArea = (long) (FADE_PER_PIXEL / Math.sqrt(dx * dx + dy * dy));
    long perColumn = dy * fadePerArea;
    long perRow = -dx * fadePerArea;
    Area box = Area.spanning(from, to).within(canvas.clip());
    int first = box.left();
    long firstFade = perColumn * (first - from.x()) + perRow * (box.top() - from.y());
    for (int y = box.top(); y < box.bottom(); y++, firstFade += perRow) {
      for (; firstFade <= -INVISIBLE && first < box.right(); first++) {
        firstFade += perColumn;
      }
      for (; firstFade - perColumn > -INVISIBLE && first > box.left(); first--) {
        firstFade -= perColumn;
      }
      int x = first;
      for (long fade = firstFade; fade < INVISIBLE && x < box.right(); fade += perColumn) {
        canvas.shade(x++, y, colour, (int) (Math.abs(fade) >> FRACTION_BITS));
      }
    }
  }

  /** A cubic Bézier curve, given the coordinates of its four control points. */
  void curve(double[] xs, double[] ys) {
    Point from = new Point((int) xs[0], (int) ys[0]);
    for (int segment = 1; segment <= CURVE_SEGMENTS; segment++) {
      double t = (double) segment / CURVE_SEGMENTS;
      Point to = new Point(cubic(xs, t), cubic(ys, t));
      line(from, to);
      from = to;
    }
  }

  private static int cubic(double[] points, double t) {
    double s = 1 - t;
    return (int)
        Math.floor(
            s * s * (s * points[0] + 3 * t * points[1])
                + t * t * (3 * s * points[2] + t * points[3]));
  }
}
