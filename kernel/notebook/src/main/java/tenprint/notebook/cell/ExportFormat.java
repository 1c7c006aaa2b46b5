package tenprint.notebook.cell;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tenprint.machine.Fault;
import tenprint.media.Gif;
import tenprint.media.Png;
import tenprint.media.Wav;
import tenprint.notebook.output.Outputs;
import tenprint.notebook.report.Notes;
import tenprint.notebook.state.Settings;

/** The kinds of file that {@code %export} writes. Each is named by its extension. */
enum ExportFormat {
  PNG("its last screen") {
    @Override
    byte[] content(Cell cell, Outputs outputs, String fileName) {
      return Png.encode(outputs.lastScreen());
    }
  },

  GIF("its animation") {
    @Override
    void prepare(Settings settings) {
      settings.record = true;
    }

    @Override
    byte[] content(Cell cell, Outputs outputs, String fileName) {
      Gif gif = outputs.gif().orElseThrow(() -> missing("ran no program, so it has no animation"));
      if (gif.isStill()) {
        outputs.show(Notes.bundle("Nothing moved, so the GIF has only one frame."));
      }
      return gif.encode();
    }
  },

  WAV("its sound") {
    @Override
    void prepare(Settings settings) {
      settings.keepSound = true;
    }

    @Override
    byte[] content(Cell cell, Outputs outputs, String fileName) {
      return Wav.encode(outputs.sound().orElseThrow(() -> missing("made no sound")));
    }
  },

  HTML("the program as a page that plays it") {
    @Override
    byte[] content(Cell cell, Outputs outputs, String fileName) {
      return GameExport.content(cell.machine(), outputs, fileName);
    }
  };

  private final String meaning;

  ExportFormat(String meaning) {
    this.meaning = meaning;
  }

  static Optional<ExportFormat> of(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(format -> name.endsWith("." + format.extension())).findAny();
  }

  /** Every format in words, such as "its animation (.gif) or its sound (.wav)". */
  static String descriptions() {
    return Stream.of(values())
        .map(format -> format.meaning + " (." + format.extension() + ")")
        .collect(Collectors.joining(", "))
        .replaceFirst(", ([^,]*)$", " or $1");
  }

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Has the cell keep what the file will need. */
  void prepare(Settings settings) {}

  /** The file, made from a cell that has ended and its outputs. */
  abstract byte[] content(Cell cell, Outputs outputs, String fileName);

  private static Fault missing(String reason) {
    return new Fault(
        "Nothing to export",
        "This cell " + reason + ". Put %export in the cell that runs the program.");
  }
}
