package tenprint.notebook.cell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.interpreter.Importer;
import tenprint.jupyter.Bundle;
import tenprint.machine.Chart;
import tenprint.machine.Fault;
import tenprint.media.Png;
import tenprint.notebook.cell.Magic.Argument;
import tenprint.notebook.report.Notes;
import tenprint.notebook.state.Machine;
import tenprint.notebook.state.UserFiles;

/** {@code %import}, {@code %%sprites} and {@code %show}. */
final class ArtMagics {
  private static final Pattern FILE_AND_NUMBER =
      Pattern.compile("(.*\\S)[ \\t\\u00A0]+(-?\\d{1,9})");

  private ArtMagics() {}

  static void importFile(Cell cell, Argument argument) {
    Importer importer = importer(cell, argument);
    Matcher numbered = FILE_AND_NUMBER.matcher(argument.text());
    boolean hasNumber = numbered.matches();
    Path file = cell.session().resolve(hasNumber ? numbered.group(1) : argument.text());
    OptionalInt number =
        hasNumber ? OptionalInt.of(Integer.parseInt(numbered.group(2))) : OptionalInt.empty();
    String report = importer.importFile(file, number);
    cell.session().imported().add(file.normalize());
    cell.outputs().show(Notes.bundle("Imported " + UserFiles.name(file) + " as " + report));
  }

  static void sprites(Cell cell, Argument first) {
    Importer importer = importer(cell, first);
    show(cell, importer.drawSprites(Integer.parseInt(first.matching("-?\\d{1,9}")), cell.body()));
  }

  static void show(Cell cell, Argument subject) {
    String name = subject.matching("(?i)sprites|map|palette|font").toLowerCase(Locale.ROOT);
    Supplier<Chart> chart = charts(cell.machine()).get(name);
    if (chart == null) {
      String others = String.join(" and ", subjects(cell.session(), ""));
      throw new Fault(
          "Not on this machine",
          "%show has no "
              + name
              + " for this machine, only its "
              + others
              + ". The machine meg4 has all four.");
    }
    show(cell, chart.get());
  }

  static List<String> subjects(Session session, String typed) {
    return List.copyOf(charts(session.machine()).keySet());
  }

  private static Map<String, Supplier<Chart>> charts(Machine machine) {
    return machine.peripherals().monitor().charts();
  }

  private static void show(Cell cell, Chart chart) {
    String size =
        "[Picture, " + chart.picture().width() + " by " + chart.picture().height() + " pixels]";
    cell.outputs().show(Notes.bundle(chart.caption()));
    cell.outputs().show(new Bundle(size).withPng(Png.encodeAsItIs(chart.picture())));
  }

  private static Importer importer(Cell cell, Argument argument) {
    String refusal =
        argument.magic().name() + " works only on MEG-4. %machine meg4 switches to it.";
    return cell.machine()
        .basic()
        .importer()
        .orElseThrow(() -> new Fault("Not on this machine", refusal));
  }
}
