package tenprint.machine.pc.text;

import tenprint.machine.Clock;
import tenprint.machine.pc.video.Cursor;
import tenprint.machine.pc.video.Display;
import tenprint.machine.pc.video.Mode;

/**
 * The rows that scroll, and the cursor's travel through them. Rows and columns count from 0.
 *
 * <p>After a character in the last column the cursor stays there, and wraps only when more comes.
 * So a program can fill the bottom right corner without a scroll.
 */
final class TextWindow {
  /** Row 25, which never scrolls. */
  static final int STATUS_ROW = Mode.ROWS - 1;

  private static final long SCROLL_TIME = 12 * Clock.MILLISECOND;
  private static final long CLEAR_TIME_PER_ROW = 1_500;

  private static final int BACKGROUND = 0x70;
  private static final int WHITE = 0x07;

  private final Display display;
  private final Cursor cursor;
  private final Clock clock;
  private int top;
  private int bottom = STATUS_ROW - 1;
  private boolean restricted;
  private boolean wrapPending;

  TextWindow(Display display, Clock clock) {
    this.display = display;
    this.clock = clock;
    cursor = display.cursor();
  }

  int top() {
    return top;
  }

  int bottom() {
    return bottom;
  }

  /** Whether VIEW PRINT has named the rows. */
  boolean isRestricted() {
    return restricted;
  }

  void restrict(int top, int bottom) {
    this.top = top;
    this.bottom = bottom;
    restricted = true;
    home();
  }

  void release() {
    top = 0;
    bottom = STATUS_ROW - 1;
    restricted = false;
  }

  /** The row of the next character, unless that will scroll. */
  int row() {
    return wrapPending && cursor.row() < bottom ? cursor.row() + 1 : cursor.row();
  }

  int column() {
    return wrapPending ? 0 : cursor.column();
  }

  boolean isWrapPending() {
    return wrapPending;
  }

  void moveTo(int row, int column) {
    cursor.moveTo(row, column);
    wrapPending = false;
  }

  void home() {
    moveTo(top, 0);
  }

  void put(int code) {
    wrap();
    mark(code);
    wrapPending = cursor.column() == lastColumn();
    if (!wrapPending) {
      cursor.moveTo(cursor.row(), cursor.column() + 1);
    }
  }

  /** Moves the cursor to the next character's cell, if that is on a new row. */
  void wrap() {
    if (wrapPending && cursor.row() != STATUS_ROW) {
      nextRow();
    }
  }

  /** Writes under the cursor, without moving it. */
  void mark(int code) {
    display.active().put(cursor.row(), cursor.column(), code, display.attribute());
  }

  void rubOut() {
    step(0, -1);
    mark(' ');
  }

  /** GW-BASIC leaves a blank row after a line that fills its row exactly. */
  void newLine() {
    if (wrapPending) {
      nextRow();
    }
    nextRow();
  }

  void nextRow() {
    if (cursor.row() >= bottom) {
      display.active().scroll(top, bottom, display.attribute());
      clock.spend(SCROLL_TIME);
    }
    moveTo(Math.min(cursor.row() + 1, bottom), 0);
  }

  /** Leaves a row that has been started, but puts off the scroll that this may need. */
  void finishRow() {
    if (column() > 0 && cursor.row() < bottom) {
      nextRow();
    } else if (column() > 0 || cursor.row() > bottom) {
      cursor.moveTo(bottom, cursor.column());
      wrapPending = true;
    }
  }

  /** Moves by a cell, wrapping at the sides and stopping at the top and bottom. */
  void step(int down, int right) {
    int columns = lastColumn() + 1;
    int across = cursor.column() + right + (wrapPending && right != 0 ? 1 : 0);
    int row = cursor.row() + down + Math.floorDiv(across, columns);
    if (row >= top && row <= Math.max(bottom, cursor.row())) {
      moveTo(row, Math.floorMod(across, columns));
    }
  }

  /** The cells take the background, but a white foreground, which a POKE of a character shows. */
  void clear(int from, int to) {
    display.active().clear(from, to, display.attribute() & BACKGROUND | WHITE);
    display.markCleared();
    clock.spend((to - from + 1) * CLEAR_TIME_PER_ROW);
    home();
  }

  private int lastColumn() {
    return display.mode().columns() - 1;
  }
}
