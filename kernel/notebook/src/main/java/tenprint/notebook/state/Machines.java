package tenprint.notebook.state;

import java.util.List;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Dialects;
import tenprint.machine.Fault;
import tenprint.notebook.report.Excerpt;

/** The machines, by the names that a user types. */
public final class Machines {
  private Machines() {}

  public static List<String> names() {
    return Dialects.all().stream().map(Dialect::name).toList();
  }

  /**
   * The machine of that name.
   *
   * @throws Fault that lists the machines, if there is none
   */
  public static Dialect require(String name) {
    return Dialects.named(name).orElseThrow(() -> unknown(name));
  }

  private static Fault unknown(String name) {
    return new Fault(
        "Unknown machine",
        "No machine is named "
            + Excerpt.of(name)
            + ". The machines are "
            + String.join(", ", names())
            + ".");
  }
}
