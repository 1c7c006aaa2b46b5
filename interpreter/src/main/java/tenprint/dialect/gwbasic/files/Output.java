package tenprint.dialect.gwbasic.files;

import tenprint.dialect.gwbasic.values.NumberText;
import tenprint.dialect.gwbasic.values.Numeral;
import tenprint.engine.tree.Callable;
import tenprint.library.io.Printer;

/** What PRINT and WRITE write to: the screen, the printer or a file. Strings are code page 437. */
public abstract class Output extends Printer {
  /** The width at which lines are never wrapped. */
  public static final int UNLIMITED = 255;

  private static final int ZONE_WIDTH = 14;

  protected Output() {
    super(ZONE_WIDTH);
  }

  public abstract int width();

  /** Writes bytes where the line has got to. {@link #print} would first make room for them. */
  @Callable
  public abstract void write(String bytes);

  @Callable
  public final void printNumber(Numeral number) {
    print(NumberText.str(number) + " ");
  }

  /** Unlike an item, a comma's spaces never move to the next line. */
  @Override
  public void spaces(int count) {
    write(" ".repeat(count));
  }

  /** Ends the line of a WRITE. */
  @Callable
  public void endWrite() {
    newLine();
  }

  /** SPC. */
  @Callable
  public final void skip(int count) {
    write(" ".repeat(withinWidth((short) count)));
  }

  /** TAB, which goes to the next line for a column that has been passed. */
  @Callable
  public final void tab(int column) {
    int length = withinWidth((short) column - 1);
    if (length < column()) {
      newLine();
    }
    write(" ".repeat(spacesTo(length)));
  }

  @Override
  protected boolean isInLastZone() {
    int zones = width() / ZONE_WIDTH;
    return width() != UNLIMITED && zones > 0 && column() / ZONE_WIDTH + 1 >= zones;
  }

  private int withinWidth(int count) {
    return Math.max(0, width() == UNLIMITED || width() == 0 ? count : count % width());
  }
}
