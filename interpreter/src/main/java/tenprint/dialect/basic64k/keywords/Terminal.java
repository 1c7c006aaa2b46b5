package tenprint.dialect.basic64k.keywords;

import tenprint.library.io.Printer;
import tenprint.machine.Peripherals;
import tenprint.machine.text.TextScreen;

/** The screen. Its column counts the characters since the last line feed, and never wraps. */
public final class Terminal extends Printer {
  private static final int ZONE_WIDTH = 14;

  private final TextScreen screen;
  private long column;

  public Terminal(Peripherals peripherals) {
    super(ZONE_WIDTH);
    screen = new TextScreen(peripherals);
  }

  @Override
  public long column() {
    return column;
  }

  @Override
  public void print(String text) {
    int lineStart = text.lastIndexOf('\n') + 1;
    column = (lineStart == 0 ? column : 0) + text.codePointCount(lineStart, text.length());
    screen.print(text);
  }

  @Override
  public void newLine() {
    print("\n");
  }

  @Override
  protected boolean isInLastZone() {
    return false;
  }

  /** Prints a line of LIST, which 64K BASIC leaves out of the column count. */
  void printUncounted(String line) {
    screen.print(line + "\n");
  }

  void clear() {
    screen.clear();
  }

  String ask(String prompt) {
    print(prompt);
    column = 0;
    return screen.readLine();
  }
}
