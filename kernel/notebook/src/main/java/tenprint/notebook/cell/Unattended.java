package tenprint.notebook.cell;

import static tenprint.notebook.source.Script.UNATTENDED_MAGIC;

import java.util.List;
import java.util.Optional;
import tenprint.machine.Fault;
import tenprint.notebook.source.Script.Call;

/**
 * {@code %unattended MAGIC}. It is resolved before the cell runs, as the magic may be a setting.
 */
final class Unattended {
  private Unattended() {}

  /** Where nobody can type, puts each such magic in place of its line. Elsewhere, drops it. */
  static List<Call> resolve(List<Call> calls, boolean attended) {
    return calls.stream().flatMap(call -> resolve(call, attended).stream()).toList();
  }

  /** A line that names no magic stays, and is refused in its turn. */
  private static Optional<Call> resolve(Call call, boolean attended) {
    Call inner = call;
    while (inner.name().equals(UNATTENDED_MAGIC)) {
      Optional<Call> next = Call.parse(call.index(), inner.argument());
      if (next.isEmpty()) {
        return Optional.of(inner);
      }
      inner = next.get();
    }
    if (inner != call && inner.isCheck()) {
      throw new Fault(
          "Wrong use of a magic", "A check is always made. Remove " + UNATTENDED_MAGIC + ".");
    }
    boolean dropped = inner != call && attended && Magics.named(inner.name()).isPresent();
    return dropped ? Optional.empty() : Optional.of(inner);
  }
}
