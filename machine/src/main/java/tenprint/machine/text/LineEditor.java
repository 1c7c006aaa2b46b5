package tenprint.machine.text;

import java.util.function.Consumer;
import tenprint.machine.Keyboard;
import tenprint.machine.Teletype;

/**
 * Lets a person type a line on a machine's screen. Backspace rubs out a character, and Esc the
 * whole line. Each machine says how to draw the line.
 *
 * <p>The line is erased at the end, so the machine echoes it as it does any other answer.
 */
public abstract class LineEditor implements Teletype.Editor {
  private static final int MAX_LENGTH = 254;
  private static final int ESCAPE = 27;
  private static final int DELETE = 127;

  @Override
  public final String edit(Keyboard keyboard, Consumer<String> listener) {
    int room = Math.min(room(), MAX_LENGTH);
    String line = "";
    while (true) {
      int character = await(line, keyboard, listener);
      if (character == '\r') {
        return line;
      }
      line = edited(line, character, room);
    }
  }

  /** Draws the line where the cursor is, and a cursor after it. */
  protected abstract void draw(String line);

  /** Undoes {@link #draw}. */
  protected abstract void erase(String line);

  /** Waits for a key, and gives the code point that it types, or -1. */
  protected int read(Keyboard keyboard) {
    return keyboard.awaitLive().character();
  }

  /** How many characters the line may have. */
  protected int room() {
    return MAX_LENGTH;
  }

  /** Shows the line until the next key comes, or the run is stopped. */
  private int await(String line, Keyboard keyboard, Consumer<String> listener) {
    draw(line);
    try {
      listener.accept(line);
      return read(keyboard);
    } finally {
      erase(line);
    }
  }

  private static String edited(String line, int character, int room) {
    if (character == ESCAPE) {
      return "";
    }
    if (character == '\b' || character == DELETE) {
      return line.isEmpty() ? line : line.substring(0, line.offsetByCodePoints(line.length(), -1));
    }
    boolean fits = line.codePointCount(0, line.length()) < room;
    boolean prints = character >= 0 && !Character.isISOControl(character);
    return fits && prints ? line + Character.toString(character) : line;
  }
}
