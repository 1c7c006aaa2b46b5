package tenprint.dialect.gwbasic.files;

import java.util.ArrayList;
import java.util.List;
import tenprint.machine.Clock;
import tenprint.machine.pc.text.Console;

/** The screen, as PRINT sees it. */
public final class ScreenOutput extends Output {
  private final Console console;
  private final Clock clock;
  private final List<String> warnings = new ArrayList<>();

  public ScreenOutput(Console console, Clock clock) {
    this.console = console;
    this.clock = clock;
  }

  /** Queues a line to print, since the pure code that warns must not spend machine time. */
  public void warn(String message) {
    if (warnings.isEmpty()) {
      clock.post(this::flush);
    }
    warnings.add(message);
  }

  /** Prints the warnings that wait. */
  public void flush() {
    for (String warning : warnings) {
      console.write(warning);
      console.newLine();
    }
    warnings.clear();
  }

  /** Asks for a line. With {@code INPUT;} the cursor stays after the answer. */
  public String readLine(boolean endsRow) {
    return console().readLine(endsRow);
  }

  @Override
  public int width() {
    return console.width();
  }

  @Override
  public long column() {
    return console().column() - 1;
  }

  @Override
  public void print(String item) {
    console().print(item);
  }

  @Override
  public void write(String bytes) {
    console().write(bytes);
  }

  @Override
  public void newLine() {
    console().newLine();
  }

  /** After a row that is exactly full, a comma only goes on to the next. */
  @Override
  public void spaces(int count) {
    write(console().isRowFull() ? "\r" : " ".repeat(count));
  }

  @Override
  public void finishLine() {
    console().endLine();
  }

  private Console console() {
    flush();
    return console;
  }
}
