package tenprint.machine.meg4.video;

/** Zingl's anti-aliased circle. One quarter is walked, and drawn four times over. */
record Circle(Canvas canvas, int colour, Point centre, boolean filled) {
  void draw(int radius) {
    if (radius == 0) {
      canvas.dot(centre.x(), centre.y(), colour);
      return;
    }
    int diameter = 2 * radius - 1;
    int error = 2 - 2 * radius;
    int filledRows = 0;
    for (int x = -radius, y = 0; x < 0; ) {
      if (filled && y == filledRows) {
        fillRows(-x - 1, filledRows++);
      }
      shade(-x, y, Canvas.SOLID * Math.abs(error - 2 * (x + y) - 2) / diameter);
      boolean inward = error + y > 0;
      boolean down = error + x <= 0;
      if (inward) {
        shade(-x, y + 1, Canvas.SOLID * (error - 2 * x - 1) / diameter);
      }
      if (down) {
        shade(-x - 1, y, Canvas.SOLID * (2 * y + 3 - error) / diameter);
      }
      error += (inward ? 2 * ++x + 1 : 0) + (down ? 2 * ++y + 1 : 0);
    }
  }

  private void fillRows(int reach, int y) {
    canvas.span(centre.y() + y, centre.x() - reach, centre.x() + reach, colour);
    if (y > 0) {
      canvas.span(centre.y() - y, centre.x() - reach, centre.x() + reach, colour);
    }
  }

  private void shade(int x, int y, int fade) {
    canvas.shade(centre.x() + x, centre.y() + y, colour, fade);
    canvas.shade(centre.x() - y, centre.y() + x, colour, fade);
    canvas.shade(centre.x() - x, centre.y() - y, colour, fade);
    canvas.shade(centre.x() + y, centre.y() - x, colour, fade);
  }
}
