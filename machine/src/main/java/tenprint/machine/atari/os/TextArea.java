package tenprint.machine.atari.os;

import static tenprint.machine.atari.memory.Locations.CRSINH;
import static tenprint.machine.atari.memory.Locations.LMARGN;
import static tenprint.machine.atari.memory.Locations.RMARGN;

import java.util.stream.IntStream;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.text.Atascii;

/**
 * The 40-column rows that the editor works on: the whole screen, or the text window. Text that
 * wraps makes up to three rows into one logical line.
 */
final class TextArea {
  static final int COLUMNS = 40;
  static final int WINDOW_ROWS = 4;

  private static final int ROWS_A_LINE = 3;
  private static final int HIDDEN = -1;

  private final Memory memory;
  private final Cursor cursor;
  private final int pointer;
  private final int rows;
  private final TabStops tabs;
  private final LogicalLines lines;
  private int cursorCell = HIDDEN;
  private int cursorCode;

  /** The pointer is the location that holds the address of the first row. */
  TextArea(Memory memory, Cursor cursor, int pointer, int rows) {
    this.memory = memory;
    this.cursor = cursor;
    this.pointer = pointer;
    this.rows = rows;
    tabs = new TabStops(memory);
    lines = new LogicalLines(memory);
  }

  /** The Atari's OS homes an off-screen cursor when it reports the error. */
  void requireCursorInside() {
    if (cursor.x() >= COLUMNS || cursor.y() >= rows) {
      cursor.moveTo(left(), 0);
      throw IoError.Kind.OFF_SCREEN.error();
    }
  }

  int cursorAddress() {
    return cell(cursor.x(), cursor.y());
  }

  /** The cursor is an inverted character in screen memory. */
  void showCursor() {
    if (memory.get(CRSINH) == 0) {
      cursorCell = cursorAddress();
      cursorCode = memory.get(cursorCell) ^ Atascii.INVERSE;
      memory.set(cursorCell, cursorCode);
    }
  }

  void hideCursor() {
    if (cursorCell != HIDDEN && memory.get(cursorCell) == cursorCode) {
      memory.set(cursorCell, cursorCode ^ Atascii.INVERSE);
    }
    cursorCell = HIDDEN;
  }

  /** A line that wraps gets a new row, which pushes the lines below it down. */
  void print(int internal) {
    memory.set(cursorAddress(), internal);
    if (cursor.x() < right()) {
      cursor.moveTo(cursor.x() + 1, cursor.y());
      return;
    }
    boolean mayGrow = mayGrowBelow(cursor.y());
    newLine();
    if (mayGrow && !continues(cursor.y())) {
      insertRow(cursor.y(), true);
    }
  }

  void newLine() {
    int y = cursor.y() + 1;
    cursor.moveTo(left(), y < rows ? y : rows - scroll());
  }

  /** Takes the text from the cursor to the end of its logical line, and moves below it. */
  byte[] readLine() {
    int[] cells = restOfLine();
    int length = cells.length;
    while (length > 0 && memory.get(cells[length - 1]) == 0) {
      length--;
    }
    byte[] text = new byte[length + 1];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) Atascii.fromInternal(memory.get(cells[i]));
    }
    text[length] = (byte) Atascii.EOL;
    if (length > 0) {
      cursor.moveTo(left(), (cells[Math.min(length, cells.length - 1)] - cell(0, 0)) / COLUMNS);
    }
    newLine();
    return text;
  }

  void clear() {
    memory.fill(cell(0, 0), rows * COLUMNS, 0);
    lines.reset();
    cursor.moveTo(left(), 0);
  }

  /** Moves a step, wrapping at the margins and at the top and bottom. */
  void move(int dx, int dy) {
    int x = cursor.x() + dx;
    if (dx < 0 && x < left()) {
      x = right();
    } else if (dx > 0 && x > right()) {
      x = left();
    }
    cursor.moveTo(x, Math.floorMod(cursor.y() + dy, rows));
  }

  void backspace() {
    if (cursor.x() > left()) {
      move(-1, 0);
    } else if (continues(cursor.y())) {
      removeIfEmpty(cursor.y());
      move(-1, -1);
    } else {
      return;
    }
    memory.set(cursorAddress(), 0);
  }

  /** Takes back the last character that was printed, and leaves the rows where they are. */
  void rubOut() {
    if (cursor.x() > left() || cursor.y() > 0) {
      move(-1, cursor.x() > left() ? 0 : -1);
      memory.set(cursorAddress(), 0);
    }
  }

  /** Goes to the next stop or logical line, and tells how many columns that was. */
  int tab() {
    int columns = 0;
    do {
      move(1, 0);
      if (cursor.x() == left()) {
        newLine();
      }
      columns++;
    } while (logicalColumn() != left() && !tabs.isAt(logicalColumn()));
    return columns;
  }

  void setTab(boolean on) {
    tabs.set(logicalColumn(), on);
  }

  void deleteLine() {
    int first = firstRow(cursor.y());
    removeRest(first);
    cursor.moveTo(left(), first);
  }

  void insertLine() {
    insertRow(cursor.y(), false);
    cursor.moveTo(left(), cursor.y());
  }

  void deleteCharacter() {
    int[] cells = restOfLine();
    for (int i = 0; i < cells.length; i++) {
      memory.set(cells[i], i + 1 < cells.length ? memory.get(cells[i + 1]) : 0);
    }
    if (continues(lastRow())) {
      removeIfEmpty(lastRow());
    }
  }

  /** A character that is pushed past the margin gets a new row, if its line may have one. */
  void insertCharacter() {
    int last = lastRow();
    if (memory.get(cell(right(), last)) != 0 && mayGrowBelow(last)) {
      int scrolled = last + 1 < rows ? 0 : scroll();
      cursor.moveTo(cursor.x(), Math.max(0, cursor.y() - scrolled));
      insertRow(last + 1 - scrolled, true);
    }
    int[] cells = restOfLine();
    for (int i = cells.length - 1; i >= 0; i--) {
      memory.set(cells[i], i > 0 ? memory.get(cells[i - 1]) : 0);
    }
  }

  /** The whole of the top logical line goes. Tells how many rows that was. */
  private int scroll() {
    return removeRest(0);
  }

  private void removeIfEmpty(int y) {
    if (span(left(), y).allMatch(cell -> memory.get(cell) == 0)) {
      removeRest(y);
    }
  }

  /** Removes a row and those that continue it, and counts them. */
  private int removeRest(int y) {
    int count = 0;
    do {
      removeRow(y);
      count++;
    } while (continues(y) && y + count < rows);
    return count;
  }

  private void removeRow(int y) {
    for (int row = y; row < rows - 1; row++) {
      copyRow(row + 1, row);
    }
    memory.fill(cell(0, rows - 1), COLUMNS, 0);
    lines.removeRow(y);
  }

  /** The Atari's OS clears the new row only between the margins. */
  private void insertRow(int y, boolean continuesLine) {
    for (int row = rows - 1; row > y; row--) {
      copyRow(row - 1, row);
    }
    memory.fill(cell(left(), y), right() + 1 - left(), 0);
    lines.insertRow(y, continuesLine);
  }

  private void copyRow(int from, int to) {
    System.arraycopy(memory.bytes(), cell(0, from), memory.bytes(), cell(0, to), COLUMNS);
  }

  /** The addresses from the cursor to the end of its logical line. */
  private int[] restOfLine() {
    IntStream cells = span(cursor.x(), cursor.y());
    for (int y = cursor.y() + 1; continues(y); y++) {
      cells = IntStream.concat(cells, span(left(), y));
    }
    return cells.toArray();
  }

  private IntStream span(int x, int y) {
    return IntStream.rangeClosed(cell(x, y), cell(right(), y));
  }

  private int logicalColumn() {
    return (cursor.y() - firstRow(cursor.y())) % ROWS_A_LINE * COLUMNS + cursor.x();
  }

  private boolean mayGrowBelow(int y) {
    return y - firstRow(y) + 1 < ROWS_A_LINE;
  }

  private int firstRow(int from) {
    int y = from;
    while (y > 0 && continues(y)) {
      y--;
    }
    return y;
  }

  private int lastRow() {
    int y = cursor.y();
    while (continues(y + 1)) {
      y++;
    }
    return y;
  }

  private boolean continues(int y) {
    return y < rows && lines.continues(y);
  }

  /** Wherever a program points the screen, it stays inside memory. */
  private int cell(int x, int y) {
    return Math.min(memory.getWord(pointer), Memory.SIZE - rows * COLUMNS) + y * COLUMNS + x;
  }

  private int left() {
    return Math.min(memory.get(LMARGN), right());
  }

  private int right() {
    return Math.min(memory.get(RMARGN), COLUMNS - 1);
  }
}
