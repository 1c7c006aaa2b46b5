package tenprint.notebook.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tenprint.interpreter.Observer;
import tenprint.interpreter.Place;
import tenprint.jupyter.Bundle;
import tenprint.machine.Clock;

/** Counts how often each line runs, and the machine time that passes on it. */
public final class Profile implements Observer {
  private static final int MAX_ROWS = 100;
  private static final Comparator<Line> LISTING_ORDER =
      Comparator.<Line, Boolean>comparing(line -> line.number == Place.UNNUMBERED)
          .thenComparingInt(Line::number)
          .thenComparingInt(Line::row)
          .thenComparing(Line::text);

  private final Clock clock;
  private final Map<Line, Counts> lines = new HashMap<>();
  private Counts current = new Counts();
  private long since;

  /** The key that identifies a line. */
  private record Line(int number, int row, String text) {}

  /** One line's share. A jump into the middle of a line adds statements, but no run. */
  private static final class Counts {
    long runs;
    long statements;
    long microseconds;
  }

  public Profile(Clock clock) {
    this.clock = clock;
  }

  @Override
  public void before(Place place, boolean startsLine, int depth) {
    stop();
    Line line = new Line(place.lineNumber(), place.row(), place.text());
    current = lines.computeIfAbsent(line, added -> new Counts());
    current.runs += startsLine ? 1 : 0;
    current.statements++;
  }

  /** Charges the time up to now to the line that was running. */
  public void stop() {
    long now = clock.now();
    current.microseconds += now - since;
    since = now;
  }

  public Bundle table() {
    if (lines.isEmpty()) {
      return Notes.bundle("Nothing ran, so there is no profile.");
    }
    long total = lines.values().stream().mapToLong(counts -> counts.microseconds).sum();
    Table table = new Table(4, "Runs", "Statements", "Seconds", "Share", "Line");
    for (Line line : slowest()) {
      Counts counts = lines.get(line);
      String share =
          String.format(Locale.ROOT, "%.1f%%", 100.0 * counts.microseconds / Math.max(1, total));
      table.add(
          "" + counts.runs,
          "" + counts.statements,
          seconds(counts.microseconds),
          share,
          line.text.strip());
    }
    String scope = lines.size() > MAX_ROWS ? " These are the " + MAX_ROWS + " slowest lines." : "";
    return table.bundle(seconds(total) + " machine seconds in all." + scope);
  }

  private List<Line> slowest() {
    Comparator<Line> byTime = Comparator.comparingLong(line -> -lines.get(line).microseconds);
    return lines.keySet().stream()
        .sorted(byTime.thenComparing(LISTING_ORDER))
        .limit(MAX_ROWS)
        .sorted(LISTING_ORDER)
        .toList();
  }

  private static String seconds(long microseconds) {
    return String.format(Locale.ROOT, "%.4f", (double) microseconds / Clock.SECOND);
  }
}
