package tenprint.notebook.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tenprint.interpreter.Outcome;
import tenprint.notebook.report.Notes;
import tenprint.notebook.state.Queues;

/** Counts a cell's changes to the program and the queues, for the note at its end. */
final class Tally {
  private int stored;
  private int deleted;
  private int retracted;
  private Queues.Count withdrawn = Queues.Count.NONE;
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

  void withdrew(Queues.Count count) {
    withdrawn = withdrawn.plus(count);
  }

  /** The program is being replaced, so what was stored or removed no longer matters. */
  void forgetLines() {
    stored = 0;
    deleted = 0;
    retracted = 0;
    ran = false;
  }

  /** Whether the interpreter was given anything at all. */
  boolean hasWorked() {
    return worked;
  }

  /** The note for a cell that failed. It says only what was removed. */
  Optional<String> losses() {
    return joined(lossSentences());
  }

  Optional<String> note(Queues.Count waiting) {
    List<String> sentences = lossSentences();
    if (deleted > 0 && !ran) {
      sentences.add("Deleted " + lines(deleted) + ".");
    }
    if (stored > 0 && !ran) {
      sentences.add("Stored " + lines(stored) + ". Type RUN to run the program.");
    }
    if (ran) {
      waiting
          .inWords()
          .ifPresent(all -> sentences.add("Still queued: " + all + ". %flush empties the queues."));
    }
    return joined(sentences);
  }

  private List<String> lossSentences() {
    List<String> sentences = new ArrayList<>();
    if (retracted > 0) {
      sentences.add("Removed " + lines(retracted) + " that no cell holds any more.");
    }
    withdrawn.inWords().ifPresent(all -> sentences.add("Withdrew " + all + " from the queue."));
    return sentences;
  }

  private static Optional<String> joined(List<String> sentences) {
    return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }

  private static String lines(int count) {
    return Notes.count(count, "line");
  }
}
