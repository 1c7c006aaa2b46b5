package tenprint.notebook.cell;

import java.util.List;
import java.util.Map;
import tenprint.machine.Storage;
import tenprint.machine.storage.Folder;
import tenprint.notebook.output.Outputs;
import tenprint.notebook.report.Notes;
import tenprint.notebook.state.Machine;
import tenprint.page.GamePage;

/** {@code %export NAME.html}: the machine's program as a page that plays it. */
final class GameExport {
  private static final String FRESH_MACHINE =
      "The page runs the stored program on a fresh machine, so it lacks whatever lines without a"
          + " number have done.";

  private GameExport() {}

  static byte[] content(Machine machine, Outputs outputs, String fileName) {
    Storage storage = machine.peripherals().storage();
    List<String> seenRead = storage instanceof Folder folder ? folder.filesRead() : List.of();
    GamePage page = new GamePage(machine.dialect(), program(machine, outputs), storage, seenRead);
    if (!machine.dialect().runsCellAsProgram()) {
      outputs.show(Notes.bundle(FRESH_MACHINE));
    }
    page.describe(note -> outputs.show(Notes.bundle(note)));
    return page.content(fileName);
  }

  /** The cell has ended, but the machine may still have notes on what it cannot save. */
  private static Map<String, byte[]> program(Machine machine, Outputs outputs) {
    machine.attach(outputs);
    try {
      return machine.basic().programFiles();
    } finally {
      machine.detach();
    }
  }
}
