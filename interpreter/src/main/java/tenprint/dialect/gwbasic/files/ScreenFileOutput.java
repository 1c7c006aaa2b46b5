package tenprint.dialect.gwbasic.files;

/**
 * The screen as the file SCRN:, which has a width of its own. In GW-BASIC a line that is wider than
 * the screen does not wrap: its end is not shown.
 */
final class ScreenFileOutput extends LimitedOutput {
  private final Output screen;
  private boolean isRowFull;

  ScreenFileOutput(Output screen) {
    super(screen.width());
    this.screen = screen;
  }

  @Override
  public long column() {
    return isRowFull && screen.column() == 0 ? screen.width() : screen.column();
  }

  @Override
  public void write(String bytes) {
    for (char code : bytes.toCharArray()) {
      if (code >= ' ' && width() > 0 && column() >= width()) {
        newLine();
      }
      if (code < ' ' || column() < screen.width()) {
        screen.write(String.valueOf(code));
        isRowFull = code >= ' ' && screen.column() == 0;
      }
    }
  }

  /** Unlike PRINT, it leaves no blank row after a line that fills its row. */
  @Override
  public void newLine() {
    write("\r");
  }
}
