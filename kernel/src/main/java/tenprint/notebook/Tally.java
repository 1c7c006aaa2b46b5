package tenprint.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tenprint.interpreter.Outcome;

/** What a cell did to the program, so that a cell which shows nothing else can say so. */
final class Tally {
  private int stored;
  private int deleted;
  private int retracted;
  private boolean worked;
  private boolean ran;

  void add(Outcome outcome) {
    stored += outcome.stored();
    deleted += outcome.deleted();
    ran |= outcome.ran();
    worked = true;
  }

  void retracted(int lines) {
    retracted += lines;
  }

  /** Whether the interpreter was given anything at all. */
  boolean hasWorked() {
    return worked;
  }

  Optional<String> remark() {
    List<String> sentences = new ArrayList<>();
    if (retracted > 0) {
      sentences.add("Removed " + lines(retracted) + " that no cell holds any more.");
    }
    if (deleted > 0 && !ran) {
      sentences.add("Deleted " + lines(deleted) + ".");
    }
    if (stored > 0 && !ran) {
      sentences.add("Stored " + lines(stored) + ". Type RUN to run the program.");
    }
    return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }

  private static String lines(int count) {
    return count + (count == 1 ? " line" : " lines");
  }
}
