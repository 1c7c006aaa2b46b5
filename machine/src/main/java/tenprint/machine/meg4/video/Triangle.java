package tenprint.machine.meg4.video;

import java.util.Arrays;
import java.util.Comparator;

/** Cuts a triangle on the screen into rows. */
record Triangle(Corner a, Corner b, Corner c) {
  private static final Comparator<Corner> DOWNWARD = Comparator.comparingDouble(Corner::y);

  /** Paints the part of a row between two edges. */
  interface RowPainter {
    void paint(int y, Corner left, Corner right);
  }

  /** Paints each row inside the clip, from the top corner's to the one above the bottom's. */
  void scan(Area clip, RowPainter painter) {
    Corner[] corners = {a, b, c};
    Arrays.sort(corners, DOWNWARD);
    Corner top = corners[0];
    Corner middle = corners[1];
    Corner bottom = corners[2];
    for (int y = Math.max(clip.top(), (int) Math.ceil(top.y()));
        y < bottom.y() && y < clip.bottom();
        y++) {
      Corner longSide = crossing(top, bottom, y);
      Corner shortSide = y < middle.y() ? crossing(top, middle, y) : crossing(middle, bottom, y);
      if (longSide.x() <= shortSide.x()) {
        painter.paint(y, longSide, shortSide);
      } else {
        painter.paint(y, shortSide, longSide);
      }
    }
  }

  private static Corner crossing(Corner from, Corner to, int y) {
    return from.towards(to, (y - from.y()) / (to.y() - from.y()));
  }
}
