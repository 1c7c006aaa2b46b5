package tenprint.machine.meg4.video;

/** Zingl's anti-aliased ellipse in a box, walked from both ends of its level axis. */
final class Ellipse {
  private final Canvas canvas;
  private final int colour;
  private final int height;
  private final double widthTerm;
  private final double heightTerm;
  private int left;
  private int right;
  private int upper;
  private int lower;
  private double errorAcross;
  private double errorDown;
  private double error;

  /** The corners are opposite ones of a box that is not flat. */
  Ellipse(Canvas canvas, int colour, Point one, Point other) {
    this.canvas = canvas;
    this.colour = colour;
    left = Math.min(one.x(), other.x());
    right = Math.max(one.x(), other.x());
    height = Math.abs(one.y() - other.y());
    int odd = height % 2;
    lower = Math.min(one.y(), other.y()) + (height + 1) / 2;
    upper = lower - odd;
    double width = right - left;
    widthTerm = 8 * width * width;
    heightTerm = 8.0 * height * height;
    errorAcross = 4 * (width - 1) * height * height;
    errorDown = 4 * (odd + 1) * width * width;
    error = odd * width * width - errorAcross + errorDown;
  }

  void draw(boolean filled) {
    int filledTo = lower - 1;
    do {
      if (filled && lower > filledTo) {
        fillRows();
        filledTo = lower;
      }
    } while (step());
    if (left - 1 == right) {
      finishTips();
    }
  }

  /** Draws the present pixels and moves on, unless the two sides have met. */
  private boolean step() {
    double fadePerError = fadePerError();
    shade(0, 0, fadePerError * Math.abs(error + errorAcross - errorDown));
    boolean inward = 2 * error + errorDown >= 0;
    if (inward && left >= right) {
      return false;
    }
    if (inward) {
      shade(0, 1, fadePerError * (error + errorAcross));
    }
    if (2 * error <= errorAcross) {
      shade(1, 0, fadePerError * (errorDown - error));
      stepDown();
    }
    if (inward) {
      left++;
      right--;
      errorAcross -= heightTerm;
      error -= errorAcross;
    }
    return true;
  }

  private void stepDown() {
    lower++;
    upper--;
    errorDown += widthTerm;
    error += errorDown;
  }

  /** The walk stops short on a very thin ellipse. */
  private void finishTips() {
    while (lower - upper < height) {
      shade(-1, 1, 4 * Canvas.SOLID * Math.abs(error + errorAcross) / heightTerm);
      stepDown();
    }
  }

  private double fadePerError() {
    if (lower == upper + 1 && error > errorDown && widthTerm > heightTerm) {
      return 4 * Canvas.SOLID / widthTerm;
    }
    double less = Math.min(errorAcross, errorDown);
    double more = Math.max(errorAcross, errorDown);
    return Canvas.SOLID / (more + 2 * more * less * less / (4 * more * more + less * less));
  }

  private void fillRows() {
    canvas.span(lower, left + 1, right - 1, colour);
    if (upper != lower) {
      canvas.span(upper, left + 1, right - 1, colour);
    }
  }

  private void shade(int inward, int outward, double fade) {
    canvas.shade(left + inward, lower + outward, colour, (int) fade);
    canvas.shade(left + inward, upper - outward, colour, (int) fade);
    canvas.shade(right - inward, lower + outward, colour, (int) fade);
    canvas.shade(right - inward, upper - outward, colour, (int) fade);
  }
}
