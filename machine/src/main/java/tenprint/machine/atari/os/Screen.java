package tenprint.machine.atari.os;

import static tenprint.machine.atari.memory.Locations.ATACHR;
import static tenprint.machine.atari.memory.Locations.BOTSCR;
import static tenprint.machine.atari.memory.Locations.COLOR0;
import static tenprint.machine.atari.memory.Locations.DINDEX;
import static tenprint.machine.atari.memory.Locations.DSPFLG;
import static tenprint.machine.atari.memory.Locations.FILDAT;
import static tenprint.machine.atari.memory.Locations.LMARGN;
import static tenprint.machine.atari.memory.Locations.OLDROW;
import static tenprint.machine.atari.memory.Locations.RAMTOP;
import static tenprint.machine.atari.memory.Locations.RMARGN;
import static tenprint.machine.atari.memory.Locations.ROWCRS;
import static tenprint.machine.atari.memory.Locations.SAVMSC;
import static tenprint.machine.atari.memory.Locations.TXTMSC;
import static tenprint.machine.atari.memory.Locations.TXTROW;

import tenprint.machine.Clock;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.text.Atascii;
import tenprint.machine.atari.text.CharacterSet;
import tenprint.machine.atari.video.Video;

/**
 * The display handler's drawing. A colour is a pixel's value, or in a text mode an ATASCII code. A
 * point outside the mode's full size is an {@link IoError}.
 */
public final class Screen {
  /** Microseconds that the OS takes for a point, and for a character. */
  private static final int POINT_TIME = 560;

  static final int CHARACTER_TIME = 1400;

  private static final int LEFT_MARGIN = 2;
  private static final int CURSOR_BYTES = 3;

  private final Memory memory;
  private final Video video;
  private final Clock clock;
  private final CharacterSet characters;
  private final Cursor cursor;
  private final Cursor lastPoint;
  private final TextArea page;
  private final TextArea window;

  public Screen(Memory memory, Video video, Clock clock, CharacterSet characters) {
    this.memory = memory;
    this.video = video;
    this.clock = clock;
    this.characters = characters;
    cursor = new Cursor(memory, ROWCRS);
    lastPoint = new Cursor(memory, OLDROW);
    page = new TextArea(memory, cursor, SAVMSC, GraphicsMode.TEXT.height());
    window = new TextArea(memory, new Cursor(memory, TXTROW), TXTMSC, TextArea.WINDOW_ROWS);
    memory.set(RAMTOP, Memory.ROM >> 8);
    memory.set(LMARGN, LEFT_MARGIN);
    memory.set(RMARGN, TextArea.COLUMNS - 1);
    memory.onWrite(ROWCRS, CURSOR_BYTES, this::pokeCursor);
    memory.onWrite(TXTROW, CURSOR_BYTES, this::pokeCursor);
    openText();
  }

  /** The graphics mode, from 0 to 15. */
  public int mode() {
    return memory.get(DINDEX) & 0x0F;
  }

  public int width() {
    return GraphicsMode.of(mode()).width();
  }

  /** The mode's rows, with those that a text window hides. */
  public int height() {
    return GraphicsMode.of(mode()).height();
  }

  /** Sets colour register 0 to 4. */
  public void setColour(int register, int hue, int luminance) {
    memory.poke(COLOR0 + register, 16 * hue + luminance);
  }

  public void position(int x, int y) {
    video.beforeDrawing();
    cursor.moveTo(x, y);
  }

  /** To plot is to write a byte, so in any mode 125 clears the screen and 155 ends a line. */
  public void plot(int x, int y, int colour) {
    position(x, y);
    write(colour & 0xFF, POINT_TIME);
  }

  /** Draws from the last point plotted, which it leaves alone. */
  public void drawTo(int x, int y, int colour) {
    memory.set(ATACHR, colour);
    draw(x, y, false);
  }

  public int locate(int x, int y) {
    cursor.moveTo(x, y);
    return get();
  }

  void open(int mode, boolean withWindow, boolean clear) {
    if (GraphicsMode.of(mode) == GraphicsMode.TEXT) {
      video.beforePrinting();
    } else {
      video.beforeDrawing();
    }
    page.hideCursor();
    window.hideCursor();
    new ScreenSetup(memory, mode, withWindow).install(clear);
    video.countClearing();
    video.layOut();
    // A text window shows no cursor until something is printed there.
    if (GraphicsMode.of(mode) == GraphicsMode.TEXT) {
      textArea().showCursor();
    }
  }

  /** GRAPHICS 0. */
  void openText() {
    open(0, false, true);
  }

  /**
   * Where the editor writes, with the cursor hidden. A mode with no text window is replaced by mode
   * 0.
   */
  TextArea beginText() {
    if (!hasText()) {
      openText();
    }
    video.beforePrinting();
    page.hideCursor();
    window.hideCursor();
    TextArea area = textArea();
    area.requireCursorInside();
    return area;
  }

  /** Whether the editor shows its control codes instead of obeying them. */
  boolean showsControls() {
    return memory.get(DSPFLG) != 0;
  }

  int get() {
    Canvas canvas = canvasAtCursor();
    int pixel = canvas.get(cursor.x(), cursor.y());
    advance(canvas.mode());
    clock.spend(POINT_TIME);
    return canvas.mode().isText() ? Atascii.fromInternal(pixel) : pixel;
  }

  void put(int code) {
    video.beforeDrawing();
    write(code, CHARACTER_TIME);
  }

  void drawToCursor(boolean filling) {
    draw(cursor.x(), cursor.y(), filling);
  }

  private void write(int code, int time) {
    Canvas canvas = canvasAtCursor();
    clock.spend(time);
    if (!obey(canvas, code)) {
      plotAtCursor(canvas, code);
    }
  }

  private boolean obey(Canvas canvas, int code) {
    boolean paged = canvas.mode() == GraphicsMode.TEXT;
    if (code == Atascii.CLEAR && paged) {
      page.clear();
    } else if (code == Atascii.CLEAR) {
      canvas.clear();
      cursor.moveTo(0, 0);
    } else if (code == Atascii.EOL && paged) {
      page.newLine();
    } else if (code == Atascii.EOL) {
      cursor.moveTo(0, cursor.y() + 1);
    }
    return code == Atascii.CLEAR || code == Atascii.EOL;
  }

  private void plotAtCursor(Canvas canvas, int colour) {
    memory.set(ATACHR, colour);
    lastPoint.moveTo(cursor.x(), cursor.y());
    if (canvas.mode() == GraphicsMode.TEXT) {
      page.print(pixel(canvas, colour));
    } else {
      canvas.set(cursor.x(), cursor.y(), pixel(canvas, colour));
      advance(canvas.mode());
    }
  }

  private void advance(GraphicsMode mode) {
    if (cursor.x() + 1 < mode.width()) {
      cursor.moveTo(cursor.x() + 1, cursor.y());
    } else if (mode == GraphicsMode.TEXT) {
      cursor.moveTo(memory.get(LMARGN), Math.min(cursor.y() + 1, mode.height() - 1));
    } else {
      cursor.moveTo(0, cursor.y() + 1);
    }
  }

  private void draw(int x, int y, boolean filling) {
    video.beforeDrawing();
    page.hideCursor();
    Canvas canvas = Canvas.of(memory);
    int ink = pixel(canvas, memory.get(ATACHR));
    int paint = pixel(canvas, memory.get(FILDAT));
    Line line = new Line(lastPoint.x(), lastPoint.y(), x, y);
    while (line.step()) {
      requireInside(canvas, line.x(), line.y());
      canvas.set(line.x(), line.y(), ink);
      int painted = filling ? canvas.fillRight(line.x(), line.y(), paint) : 0;
      clock.spend((1L + painted) * POINT_TIME);
    }
    cursor.moveTo(x, y);
    lastPoint.moveTo(x, y);
  }

  private int pixel(Canvas canvas, int colour) {
    return canvas.mode().isText() ? characters.displayed(colour) : colour;
  }

  private Canvas canvasAtCursor() {
    page.hideCursor();
    Canvas canvas = Canvas.of(memory);
    requireInside(canvas, cursor.x(), cursor.y());
    return canvas;
  }

  /** The Atari's OS homes an off-screen cursor when it reports the error. */
  private void requireInside(Canvas canvas, int x, int y) {
    if (!canvas.mode().contains(x, y)) {
      cursor.moveTo(canvas.mode() == GraphicsMode.TEXT ? memory.get(LMARGN) : 0, 0);
      throw IoError.Kind.OFF_SCREEN.error();
    }
  }

  private boolean hasText() {
    return hasWindow() || memory.get(DINDEX) == 0;
  }

  private TextArea textArea() {
    return hasWindow() ? window : page;
  }

  private boolean hasWindow() {
    return memory.get(BOTSCR) == TextArea.WINDOW_ROWS;
  }

  private void pokeCursor(int address, int value) {
    video.beforeDrawing();
    memory.set(address, value);
  }
}
