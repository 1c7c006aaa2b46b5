package tenprint.engine.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;

/**
 * The lines of a long program that are still to be reviewed. To go over all of it at every RUN
 * would take as long as the RUN, so a line is reviewed once, when the machine has parsed it.
 */
final class PendingLines {
  private final Map<Integer, String> cleared = new HashMap<>();
  private boolean hasUnparsed;

  /** The lines that are parsed, and new or changed. */
  List<Line> due(Listing program) {
    List<Line> due = new ArrayList<>();
    hasUnparsed = false;
    for (Line line : program.lines()) {
      if (!line.text().equals(cleared.get(line.number()))) {
        if (line.isParsed()) {
          due.add(line);
        } else {
          hasUnparsed = true;
        }
      }
    }
    return due;
  }

  /** Whether {@link #due} has left out a line that was never reviewed. */
  boolean hasUnparsed() {
    return hasUnparsed;
  }

  /** A line that has a finding stays due, so that its cell can be warned again. */
  void clear(Review review, List<Finding> findings) {
    for (Line line : review.lines()) {
      cleared.put(line.number(), line.text());
    }
    for (Line line : review.brokenLines()) {
      cleared.remove(line.number());
    }
    for (Finding finding : findings) {
      cleared.remove(finding.line().number());
    }
  }
}
