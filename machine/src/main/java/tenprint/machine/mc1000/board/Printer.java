package tenprint.machine.mc1000.board;

import tenprint.machine.Teletype;

/** The printer, which is always ready. */
public final class Printer {
  private final Teletype teletype;

  public Printer(Teletype teletype) {
    this.teletype = teletype;
  }

  /** A line feed ends the line; the other control codes leave no mark. */
  public void print(char character) {
    if (character == '\n' || !Character.isISOControl(character)) {
      teletype.printOnPaper(String.valueOf(character));
    }
  }
}
