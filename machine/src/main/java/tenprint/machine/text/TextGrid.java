package tenprint.machine.text;

import java.util.Arrays;
import tenprint.machine.Monitor;
import tenprint.machine.Picture;

/**
 * The characters on a text screen, and its cursor. The rows are a ring, so scrolling is cheap.
 * Writing over text, or erasing part of it, asks for the picture: a transcript cannot show that.
 */
final class TextGrid {
  private static final int COLUMNS = 80;
  private static final int ROWS = 25;
  private static final int TAB_STOP = 8;
  private static final int CELL_WIDTH = 8;
  private static final int CELL_HEIGHT = 16;
  private static final int WIDTH = COLUMNS * CELL_WIDTH;
  private static final int HEIGHT = ROWS * CELL_HEIGHT;
  private static final int INK = 0xD8D8D8;
  static final int PAPER = 0x101010;

  /** What a cell holds until something is printed in it. */
  private static final int EMPTY = 0;

  private final Monitor monitor;
  private final int[][] ring = new int[ROWS][COLUMNS];
  private int top;
  private int row;

  /** Rests past the last column until another character comes, so a full line takes one row. */
  private int column;

  TextGrid(Monitor monitor) {
    this.monitor = monitor;
  }

  int row() {
    return row;
  }

  int column() {
    return column;
  }

  void put(int codePoint) {
    if (column == COLUMNS) {
      newLine();
    }
    set(line(row), column++, codePoint);
  }

  void newLine() {
    column = 0;
    if (row < ROWS - 1) {
      row++;
    } else {
      top = top == ROWS - 1 ? 0 : top + 1;
      Arrays.fill(line(row), EMPTY);
    }
  }

  void carriageReturn() {
    column = 0;
  }

  void backspace() {
    column = Math.max(0, column - 1);
  }

  /** Takes back the last character, even from the row above. */
  void rubOut() {
    if (column == 0 && row > 0) {
      row--;
      column = COLUMNS;
    }
    backspace();
    line(row)[column] = EMPTY;
  }

  void tab() {
    column = Math.min(COLUMNS, column + TAB_STOP - column % TAB_STOP);
  }

  /** Goes as near to a place as the screen allows. */
  void moveTo(int row, int column) {
    this.row = Math.max(0, Math.min(ROWS - 1, row));
    this.column = Math.max(0, Math.min(COLUMNS - 1, column));
  }

  void clear() {
    monitor.countClearing();
    moveTo(0, 0);
    for (int[] line : ring) {
      Arrays.fill(line, EMPTY);
    }
  }

  void eraseToEndOfLine() {
    erase(row, column, COLUMNS);
  }

  void eraseFromStartOfLine() {
    erase(row, 0, Math.min(column + 1, COLUMNS));
  }

  /** From the top left corner, this is one more way to clear the screen. */
  void eraseToEndOfScreen() {
    if (row == 0 && column == 0) {
      clear();
      return;
    }
    eraseToEndOfLine();
    for (int below = row + 1; below < ROWS; below++) {
      erase(below, 0, COLUMNS);
    }
  }

  Picture picture() {
    Font font = Font.standard();
    int[] pixels = new int[WIDTH * HEIGHT];
    int next = 0;
    for (int y = 0; y < HEIGHT; y++) {
      int glyphRow = y % CELL_HEIGHT * font.height() / CELL_HEIGHT;
      for (int codePoint : line(y / CELL_HEIGHT)) {
        int bits = font.row(codePoint == EMPTY ? ' ' : codePoint, glyphRow);
        for (int bit = CELL_WIDTH - 1; bit >= 0; bit--) {
          pixels[next++] = (bits >> bit & 1) == 0 ? PAPER : INK;
        }
      }
    }
    return new Picture(WIDTH, HEIGHT, pixels);
  }

  private void erase(int screenRow, int from, int to) {
    for (int at = from; at < to; at++) {
      set(line(screenRow), at, EMPTY);
    }
  }

  private void set(int[] line, int at, int codePoint) {
    if (line[at] != EMPTY) {
      monitor.markDrawn();
    }
    line[at] = codePoint;
  }

  private int[] line(int screenRow) {
    int index = top + screenRow;
    return ring[index < ROWS ? index : index - ROWS];
  }
}
