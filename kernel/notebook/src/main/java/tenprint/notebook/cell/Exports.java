package tenprint.notebook.cell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import tenprint.jupyter.Frontend;
import tenprint.machine.Fault;
import tenprint.notebook.output.Outputs;
import tenprint.notebook.report.Notes;
import tenprint.notebook.state.OutputFile;
import tenprint.notebook.state.UserFiles;

/** The files that a cell's {@code %export} lines ask for. They are written when it ends. */
final class Exports {
  static final Magic MAGIC =
      new Magic(
          "%export FILE",
          "When this cell ends, writes " + ExportFormat.descriptions() + ".",
          true,
          (cell, name) -> cell.exports().add(name.text()),
          Session::paths);

  private final Cell cell;
  private final Frontend frontend;
  private final Map<Path, ExportFormat> files = new LinkedHashMap<>();

  Exports(Cell cell, Frontend frontend) {
    this.cell = cell;
    this.frontend = frontend;
  }

  /** Checks the file at once, so that no game is played for a file that cannot be written. */
  void add(String name) {
    Path file = cell.session().resolve(name);
    ExportFormat format = ExportFormat.of(UserFiles.name(file)).orElseThrow(Exports::unknownFormat);
    if (!Files.isDirectory(file.toAbsolutePath().getParent())) {
      throw new Fault("No such folder", "The folder for " + name + " does not exist.");
    }
    if (cell.session().imported().contains(file.normalize()) && Files.exists(file)) {
      throw OutputFile.refusal(UserFiles.name(file), "is art that you imported");
    }
    OutputFile.of(file, format.extension());
    format.prepare(cell.settings());
    files.put(file, format);
  }

  /**
   * Writes every file that it can, and then fails if there was one that it could not. An interrupt
   * is how a game is stopped, so the files are written after one too.
   */
  void write(Outputs outputs) {
    Fault failure = null;
    for (Path file : files.keySet()) {
      try {
        ExportFormat format = files.get(file);
        OutputFile.of(file, format.extension())
            .write(format.content(cell, outputs, UserFiles.name(file)));
        note("Exported " + UserFiles.name(file) + ".");
      } catch (Fault fault) {
        if (failure == null && !frontend.isInterrupted()) {
          failure = fault;
        } else {
          note(UserFiles.name(file) + " was not written. " + fault.getMessage());
        }
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** A cell that failed leaves the old files as they were. */
  void cancel() {
    files.keySet().forEach(file -> note(UserFiles.name(file) + " was not written."));
  }

  private void note(String text) {
    frontend.show(Notes.bundle(text));
  }

  private static Fault unknownFormat() {
    return new Fault(
        "Wrong kind of file",
        "When its cell ends, %export writes "
            + ExportFormat.descriptions()
            + ". %save writes the program.");
  }
}
