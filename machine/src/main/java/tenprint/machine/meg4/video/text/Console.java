package tenprint.machine.meg4.video.text;

import java.util.BitSet;
import tenprint.machine.Teletype;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.memory.PackedText;
import tenprint.machine.meg4.video.Canvas;
import tenprint.machine.meg4.video.Screen;
import tenprint.machine.text.LineEditor;
import tenprint.machine.text.Overprinting;

/**
 * Prints at the cursor and to the teletype. The MEG-4 never scrolls: it goes on at the top.
 *
 * <p>Text is drawn lazily, when video memory or the cursor is next used, so a cell that just prints
 * loads no font.
 */
public final class Console {
  private static final int TAB_WIDTH = 32;
  private static final int MOST_PENDING = 4096;

  private final Screen screen;
  private final Memory memory;
  private final Teletype teletype;
  private final Overprinting overprinting;

  /** On the MEG-4 a program's changes to the font do not reach the console. */
  private final Banks font = new Banks();

  /** Which columns of the cursor's row start a glyph, so that a backspace can erase it. */
  private final BitSet glyphStarts = new BitSet();

  private final StringBuilder pending = new StringBuilder();

  public Console(Screen screen, Teletype teletype) {
    this.screen = screen;
    this.teletype = teletype;
    memory = screen.memory();
    overprinting = new Overprinting(screen.monitor());
    screen.beforeUse(this::flush);
    memory.beforeRead(Address.CURSOR_X, Address.CAMERA, this::flush);
    memory.beforeWrite(Address.PALETTE, Address.CAMERA, this::flush);
  }

  /** Forgets what has been printed. */
  public void reset() {
    pending.setLength(0);
    glyphStarts.clear();
    overprinting.startLine();
  }

  /** PRINT and {@code printf}, once the text is formatted. */
  public void print(String text) {
    show(text);
    StringBuilder clean = new StringBuilder(text.length());
    for (char character : text.toCharArray()) {
      overprinting.follow(character);
      if (character == '\n' || character == '\t' || !Character.isISOControl(character)) {
        clean.append(character);
      }
    }
    teletype.print(clean.toString());
  }

  public void putc(int packed) {
    String text = PackedText.unpack(packed);
    if (!text.isEmpty()) {
      print(Character.toString(text.codePointAt(0)));
    }
  }

  /** Asks for a line, and echoes it on the screen. */
  public String gets() {
    String line = teletype.readLine(new Editor());
    show(line + "\n");
    overprinting.startLine();
    return line;
  }

  /** Adds a line to the host's log, which here is the printer's paper. */
  public void trace(String text) {
    teletype.printOnPaper(text.endsWith("\n") ? text : text + "\n");
  }

  private void show(String text) {
    if (pending.append(text).length() > MOST_PENDING) {
      flush();
    }
  }

  private void flush() {
    if (!pending.isEmpty()) {
      String text = pending.toString();
      pending.setLength(0);
      draw(text);
    }
  }

  private void draw(String text) {
    Canvas canvas = screen.consoleCanvas();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      draw(canvas, text.codePointAt(at));
    }
  }

  private void draw(Canvas canvas, int character) {
    switch (character) {
      case '\n' -> newLine(canvas);
      case '\r' -> moveTo(0);
      case '\t' -> tab(canvas);
      case '\b' -> rubOut(canvas);
      default -> {
        if (!Character.isISOControl(character)) {
          type(canvas, Glyph.proportional(font, character));
        }
      }
    }
  }

  private void tab(Canvas canvas) {
    moveTo((cursorX() / TAB_WIDTH + 1) * TAB_WIDTH);
    wrap(canvas);
  }

  private void type(Canvas canvas, Glyph glyph) {
    wrap(canvas);
    int x = cursorX();
    paint(canvas, glyph, x);
    glyphStarts.set(x);
    glyphStarts.clear(x + 1, x + glyph.width() + 1);
    moveTo(x + glyph.width() + 1);
  }

  private void rubOut(Canvas canvas) {
    int start = glyphStarts.previousSetBit(cursorX() - 1);
    if (start >= 0) {
      paint(canvas, new Glyph(0, 0, Math.min(cursorX() - start, Glyph.SIZE)), start);
      moveTo(start);
    }
  }

  private void paint(Canvas canvas, Glyph glyph, int column) {
    int ink = screen.colour(memory.getByte(Address.TEXT_COLOUR));
    int paper = screen.colour(memory.getByte(Address.BACKGROUND));
    int left = canvas.clip().left() + column;
    int top = canvas.clip().top() + memory.getWord(Address.CURSOR_Y);
    for (int y = 0; y < Glyph.SIZE; y++) {
      for (int x = 0; x < glyph.width(); x++) {
        canvas.put(left + x, top + y, glyph.isInked(x, y) ? ink : paper);
      }
    }
  }

  private int cursorX() {
    return memory.getWord(Address.CURSOR_X);
  }

  private void moveTo(int x) {
    memory.setWord(Address.CURSOR_X, x);
  }

  private void wrap(Canvas canvas) {
    if (cursorX() + Glyph.SIZE > canvas.clip().width()) {
      newLine(canvas);
    }
  }

  private void newLine(Canvas canvas) {
    int y = memory.getWord(Address.CURSOR_Y) + Glyph.SIZE;
    moveTo(0);
    memory.setWord(Address.CURSOR_Y, y + Glyph.SIZE > canvas.clip().height() ? 0 : y);
    glyphStarts.clear();
  }

  /** A line being typed. What lies under it is saved and put back, as it may be a picture. */
  private final class Editor extends LineEditor {
    private int[] pixels;
    private BitSet starts;
    private int x;
    private int y;

    @Override
    protected void draw(String line) {
      flush();
      pixels = screen.consoleCanvas().pixels().clone();
      starts = (BitSet) glyphStarts.clone();
      x = cursorX();
      y = memory.getWord(Address.CURSOR_Y);
      Console.this.draw(line + "_");
    }

    @Override
    protected void erase(String line) {
      System.arraycopy(pixels, 0, screen.consoleCanvas().pixels(), 0, pixels.length);
      glyphStarts.clear();
      glyphStarts.or(starts);
      moveTo(x);
      memory.setWord(Address.CURSOR_Y, y);
    }
  }
}
