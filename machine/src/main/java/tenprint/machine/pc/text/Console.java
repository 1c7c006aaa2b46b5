package tenprint.machine.pc.text;

import static tenprint.machine.pc.argument.Arguments.OMITTED;
import static tenprint.machine.pc.argument.Arguments.inRange;
import static tenprint.machine.pc.argument.Arguments.inRangeOr;
import static tenprint.machine.pc.argument.Arguments.require;

import tenprint.machine.Clock;
import tenprint.machine.Peripherals;
import tenprint.machine.pc.font.CodePage437;
import tenprint.machine.pc.input.FunctionKeys;
import tenprint.machine.pc.input.Keys;
import tenprint.machine.pc.video.Cursor;
import tenprint.machine.pc.video.Display;
import tenprint.machine.pc.video.Mode;

/** Text on the screen and in the transcript. Rows and columns count from 1. */
public final class Console {
  private static final long CHARACTER_TIME = 700;
  private static final int TAB_WIDTH = 8;
  private static final int MAX_LINE = 254;
  private static final int MAX_SCAN_LINE = 31;

  private static final char BELL = 7;
  private static final char HOME = 11;
  private static final char RIGHT = 28;
  private static final char LEFT = 29;
  private static final char UP = 30;
  private static final char DOWN = 31;

  private final Display display;
  private final Cursor cursor;
  private final Keys keys;
  private final Runnable bell;
  private final Clock clock;
  private final TextWindow window;
  private final Transcript transcript;
  private final KeyLine keyLine;

  public Console(Peripherals peripherals, Display display, Keys keys, Runnable bell) {
    this.display = display;
    this.keys = keys;
    this.bell = bell;
    clock = peripherals.clock();
    cursor = display.cursor();
    window = new TextWindow(display, clock);
    transcript = new Transcript(peripherals.teletype());
    keyLine = new KeyLine(display, keys.functionKeys());
  }

  public int width() {
    return display.mode().columns();
  }

  /** CSRLIN. */
  public int row() {
    return window.row() + 1;
  }

  /** POS. */
  public int column() {
    return window.column() + 1;
  }

  /** Whether the last character filled its row, so that the next will wrap. */
  public boolean isRowFull() {
    return window.isWrapPending();
  }

  /** Prints one item of a PRINT, which moves whole to the next row if it does not fit this one. */
  public void print(String item) {
    boolean midRow = window.column() > 0 && cursor.row() != TextWindow.STATUS_ROW;
    if (midRow && window.column() + item.length() > width() && overruns(item)) {
      window.nextRow();
    }
    write(item);
  }

  /** Prints bytes where the cursor is, obeys their control codes, and wraps at the edge. */
  public void write(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      char code = bytes.charAt(i);
      if (code >= ' ') {
        put(code);
      } else {
        obey(code);
      }
    }
    finish(bytes.length());
  }

  /** Ends a PRINT's line. */
  public void newLine() {
    window.newLine();
    transcript.add('\n');
    finish(2);
  }

  /** Ends an unfinished line, as GW-BASIC does before "Ok". The picture stays as it is. */
  public void endLine() {
    window.finishRow();
    transcript.endLine();
  }

  /**
   * Asks for a line, and echoes it at the cursor.
   *
   * @param endsRow false for {@code INPUT;}, which leaves the cursor after the answer
   */
  public String readLine(boolean endsRow) {
    boolean wasVisible = cursor.isVisible();
    cursor.setVisible(true);
    String answer;
    try {
      String typed = transcript.readLine(new WindowEditor(window, display, keys));
      answer = keys.underCapsLock(CodePage437.encode(typed));
    } finally {
      cursor.setVisible(wasVisible);
    }
    answer = answer.substring(0, Math.min(answer.length(), MAX_LINE));
    answer.chars().forEach(window::put);
    if (endsRow) {
      window.nextRow();
    }
    finish(answer.length());
    return answer;
  }

  /** LOCATE's first two arguments. Either may be omitted. */
  public void locate(int row, int column) {
    int toRow = row == OMITTED ? cursor.row() : rowIndex(row);
    int toColumn = inRangeOr(cursor.column() + 1, column, 1, width(), "The column") - 1;
    if (row != OMITTED || column != OMITTED) {
      if (toRow != window.row() || toColumn != window.column()) {
        transcript.jump(toRow != window.row());
      }
      window.moveTo(toRow, toColumn);
      display.markDrawn();
    }
  }

  /** LOCATE's other arguments: whether the cursor shows, and its scan lines. Any may be omitted. */
  public void setCursor(int visible, int firstLine, int lastLine) {
    if (visible != OMITTED) {
      cursor.setVisible(inRange(visible, 0, 1, "The cursor's switch") == 1);
    }
    require(firstLine != OMITTED || lastLine == OMITTED, "The cursor's last line needs its first.");
    if (firstLine != OMITTED) {
      inRange(firstLine, 0, MAX_SCAN_LINE, "The cursor's first line");
      cursor.setShape(
          firstLine, inRangeOr(firstLine, lastLine, 0, MAX_SCAN_LINE, "The cursor's last line"));
    }
  }

  /** The SCREEN function: a cell's character. */
  public int characterAt(int row, int column) {
    return display.active().character(rowIndex(row), columnIndex(column));
  }

  /** The SCREEN function: a cell's attribute, which is 0 in the graphics modes. */
  public int attributeAt(int row, int column) {
    return display.active().attribute(rowIndex(row), columnIndex(column));
  }

  /** VIEW PRINT. */
  public void setWindow(int top, int bottom) {
    inRange(top, 1, TextWindow.STATUS_ROW, "The top row");
    inRange(bottom, top, TextWindow.STATUS_ROW, "The bottom row");
    window.restrict(top - 1, bottom - 1);
    transcript.jump(true);
    display.markDrawn();
  }

  /** VIEW PRINT with no rows. */
  public void resetWindow() {
    window.release();
  }

  /** Whether VIEW PRINT has named the rows that scroll. */
  public boolean hasWindow() {
    return window.isRestricted();
  }

  /** Clears the rows that scroll. */
  public void clearWindow() {
    window.clear(window.top(), window.bottom());
    transcript.jump(true);
  }

  /** Clears all 25 rows. */
  public void clearAll() {
    window.clear(0, TextWindow.STATUS_ROW);
    transcript.jump(true);
    keyLine.refresh();
  }

  /** KEY ON and KEY OFF. */
  public void showKeys(boolean shown) {
    keyLine.show(shown);
  }

  /** KEY LIST. */
  public void listKeys() {
    for (int key = 1; key <= FunctionKeys.COUNT; key++) {
      write("F" + key + " " + keyLine.label(key));
      newLine();
    }
  }

  /** The display has started a mode. */
  public void restart() {
    window.release();
    clearAll();
  }

  /** Whether the item's first line, without its control codes, passes the edge. */
  private boolean overruns(String item) {
    int length = 0;
    for (int i = 0; i < item.length(); i++) {
      char code = item.charAt(i);
      if (code == '\r' || code == '\n') {
        return false;
      }
      length += code >= ' ' ? 1 : 0;
    }
    return window.column() + length > width();
  }

  private void put(int code) {
    window.put(code);
    transcript.add(CodePage437.glyph(code));
  }

  private void obey(char code) {
    switch (code) {
      case '\r', '\n' -> {
        window.nextRow();
        transcript.add('\n');
      }
      case '\t' -> {
        for (int gap = TAB_WIDTH - window.column() % TAB_WIDTH; gap > 0; gap--) {
          put(' ');
        }
      }
      case BELL -> {
        transcript.flush();
        bell.run();
      }
      case '\f' -> clearWindow();
      case HOME, RIGHT, LEFT, UP, DOWN -> move(code);
      default -> put(code);
    }
  }

  private void move(char code) {
    switch (code) {
      case RIGHT -> window.step(0, 1);
      case LEFT -> window.step(0, -1);
      case UP -> window.step(-1, 0);
      case DOWN -> window.step(1, 0);
      default -> window.home();
    }
    transcript.jump(code != RIGHT && code != LEFT);
    display.markDrawn();
  }

  private void finish(int characters) {
    clock.spend(characters * CHARACTER_TIME);
    display.markWritten();
    transcript.flush();
  }

  /** Row 25 can be reached only while it is free of the function keys and no window is set. */
  private int rowIndex(int row) {
    boolean whole = !window.isRestricted() && !keyLine.isShown();
    require(row != Mode.ROWS || !keyLine.isShown(), "Row 25 is free only after KEY OFF.");
    return inRange(row, window.top() + 1, whole ? Mode.ROWS : window.bottom() + 1, "The row") - 1;
  }

  private int columnIndex(int column) {
    return inRange(column, 1, width(), "The column") - 1;
  }
}
