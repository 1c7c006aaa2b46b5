package tenprint.machine.pc.text;

import tenprint.machine.Keyboard;
import tenprint.machine.pc.font.CodePage437;
import tenprint.machine.pc.input.Keys;
import tenprint.machine.pc.video.Display;
import tenprint.machine.text.LineEditor;

/** A line being typed on the PC. Its keys come through the buffer, so F1 types its KEY text. */
final class WindowEditor extends LineEditor {
  /** The adapter shows no cursor in the graphics modes, so GW-BASIC draws this character. */
  private static final int BLOCK = 219;

  private static final int ASCII_END = 128;

  private final TextWindow window;
  private final Display display;
  private final Keys keys;

  WindowEditor(TextWindow window, Display display, Keys keys) {
    this.window = window;
    this.display = display;
    this.keys = keys;
  }

  @Override
  protected int read(Keyboard keyboard) {
    char code = keys.awaitLive();
    return code < ASCII_END ? code : CodePage437.glyph(code);
  }

  /** The status row does not wrap. */
  @Override
  protected int room() {
    boolean onStatusRow = window.row() == TextWindow.STATUS_ROW;
    return onStatusRow ? display.mode().columns() - 1 - window.column() : super.room();
  }

  @Override
  protected void draw(String line) {
    CodePage437.encode(line).chars().forEach(window::put);
    window.wrap();
    markCursor(BLOCK);
  }

  @Override
  protected void erase(String line) {
    markCursor(' ');
    line.codePoints().forEach(character -> window.rubOut());
  }

  private void markCursor(int code) {
    if (!display.mode().isText()) {
      window.mark(code);
    }
  }
}
