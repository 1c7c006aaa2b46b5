package tenprint.interpreter;

import java.util.Optional;
import tenprint.machine.Break;

/**
 * How some text that had no error came to its end.
 *
 * @param stored how many lines it stored in the program
 * @param deleted how many it deleted by their bare numbers
 * @param ran whether any of it ran
 * @param pause present if the run was stopped from outside, and the rest of the text left undone
 */
public record Outcome(int stored, int deleted, boolean ran, Optional<Pause> pause) {
  /** Why and where a run was stopped. */
  public record Pause(Break.Reason reason, Optional<Place> place) {}
}
