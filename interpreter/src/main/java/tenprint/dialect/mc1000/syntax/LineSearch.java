package tenprint.dialect.mc1000.syntax;

import java.util.Arrays;
import tenprint.engine.program.Line;
import tenprint.engine.program.LineTarget;
import tenprint.engine.program.Listing;

/**
 * The microseconds that the MC1000 takes to find a line. A jump forwards searches from the next
 * line, and any other from the first.
 */
public final class LineSearch implements LineTarget.Search {
  private static final int TIME_TO_PASS_ONE = 53;

  private final Listing program;
  private int[] numbers = {};
  private long version;

  public LineSearch(Listing program) {
    this.program = program;
  }

  @Override
  public int time(Line from, int number) {
    boolean forwards = from.isNumbered() && from.number() < number;
    return timeFromStart(number) - (forwards ? timeFromStart(from.number() + 1) : 0);
  }

  public int timeFromStart(int number) {
    if (version != program.version()) {
      version = program.version();
      numbers = program.lines().stream().mapToInt(Line::number).toArray();
    }
    int index = Arrays.binarySearch(numbers, number);
    return TIME_TO_PASS_ONE * (index < 0 ? ~index : index);
  }
}
