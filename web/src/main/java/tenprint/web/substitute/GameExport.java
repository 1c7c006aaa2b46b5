package tenprint.web.substitute;

import tenprint.machine.Fault;
import tenprint.notebook.output.Outputs;
import tenprint.notebook.state.Machine;

/** The engine has no copy of itself to put into a page. */
final class GameExport {
  private GameExport() {}

  static byte[] content(Machine machine, Outputs outputs, String fileName) {
    throw new Fault(
        "Not in a browser",
        "A game's page cannot be written in a browser. Download the notebook, and run this cell"
            + " where Tenprint is installed.");
  }
}
