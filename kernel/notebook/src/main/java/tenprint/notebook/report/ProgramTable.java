package tenprint.notebook.report;

import java.util.List;
import java.util.function.UnaryOperator;
import tenprint.interpreter.Place;
import tenprint.jupyter.Bundle;

/** What {@code %list} shows: the stored program, each line with where it came from. */
public final class ProgramTable {
  private static final int MAX_ROWS = 5_000;

  private ProgramTable() {}

  /**
   * @param names what the user calls each origin
   */
  public static Bundle of(List<Place> lines, UnaryOperator<String> names) {
    if (lines.isEmpty()) {
      return Notes.bundle("No program is stored.");
    }
    Table table = new Table(0, "From", "Line");
    lines.stream()
        .limit(MAX_ROWS)
        .forEach(line -> table.addWhole(names.apply(line.origin()), line.text()));
    int left = lines.size() - MAX_ROWS;
    return table.bundle(left > 0 ? "And " + left + " more." : "");
  }
}
