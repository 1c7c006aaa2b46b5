package tenprint.notebook.cell;

import static tenprint.notebook.cell.Magic.setting;
import static tenprint.notebook.cell.Magic.step;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;
import tenprint.engine.spelling.NearWords;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Interpreter;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.Key;
import tenprint.notebook.cell.Magic.Argument;
import tenprint.notebook.check.Checks;
import tenprint.notebook.report.Excerpt;
import tenprint.notebook.report.Notes;
import tenprint.notebook.report.ProgramTable;
import tenprint.notebook.report.Variables;
import tenprint.notebook.source.Script;
import tenprint.notebook.state.Machines;
import tenprint.notebook.state.ScreenMode;
import tenprint.notebook.state.Settings;
import tenprint.notebook.state.UserFiles;

/** Every magic. */
public final class Magics {
  public static final List<Magic> ALL =
      List.of(
          step(
                  "%help [WORD]",
                  "Lists this machine's keywords and topics, or explains one with an example.",
                  HelpMagic::run)
              .completing(HelpMagic::choices),
          step("%machine [NAME]", "Shows the machine, or switches to a fresh one.", Magics::machine)
              .completing((session, typed) -> Machines.names()),
          step(
              "%reset",
              "Makes everything as in a new kernel, settings too. Files stay.",
              (cell, none) -> cell.switchTo(cell.session().home())),
          step(
              Script.PROGRAM_MAGIC,
              "The rest of the cell replaces the program, and runs.",
              (cell, none) -> cell.replaceProgram()),
          step(
                  "%screen [auto|on|off]",
                  "Shows the screen now, or sets when cells show it.", Magics::screen)
              .completing((session, typed) -> List.of("auto", "on", "off")),
          step(
              "%input TEXT",
              "Queues one answer to a prompt.",
              (cell, answer) ->
                  cell.machine().queues().addAnswer(answer.verbatim(), cell.origin())),
          step(
                  "%keys TEXT",
                  "Queues a key press for each character, or for a name in braces such as {ENTER}.",
                  Magics::keys)
              .completing(Magics::keyNames),
          step("%flush", "Drops the queued answers and keys.", Magics::flush),
          step(
                  Script.UNATTENDED_MAGIC + " MAGIC",
                  "Does the magic only where nobody can type, as in an export.",
                  (cell, noMagic) -> {
                    throw noMagic.wrong();
                  })
              .completing((session, typed) -> names()),
          step(
                  Script.CHECK_MAGIC + " KIND ...",
                  Checks.HELP,
                  (cell, check) -> cell.check(check.verbatim()))
              .completing((session, typed) -> Checks.KINDS),
          setting("%seconds N", "Pauses this cell after N machine seconds.", Magics::seconds),
          setting(
              "%frames N",
              "Sets how many frames of a loop routine this cell runs.",
              (settings, count) ->
                  settings.frames = OptionalLong.of(Long.parseLong(count.matching("\\d{1,12}")))),
          setting(
              "%record",
              "Makes this cell's picture an animation.",
              (settings, none) -> settings.record = true),
          setting(
              "%play",
              "Runs this cell at the original's speed, with a live screen, sound and keys.",
              (settings, none) -> settings.play = true),
          step("%load FILE", "Loads a listing, tape, floppy or disk, by any path.", Magics::load)
              .completing(Session::paths),
          step(
                  "%save FILE",
                  "Saves the program, in the format that the extension asks for.", Magics::save)
              .completing(Session::paths),
          Exports.MAGIC,
          step(
                  "%import FILE [N]",
                  "On meg4, takes a PNG, GIF or JPEG as sprites from N, a .wav as waveform N, a .mod as track N, or a .tmx as the map, whose first tile is sprite N.",
                  ArtMagics::importFile)
              .completing(Session::paths),
          step(
              Script.SPRITES_MAGIC + " N",
              "On meg4, the rest of the cell draws sprites from N, a character for each pixel: . clear, r red, o orange, y yellow, g green, c cyan, b blue, p purple, m magenta, n brown, s sand, w white, e grey, k black. A capital is darker. A blank line starts the next sprite.",
              ArtMagics::sprites),
          step(
                  "%show sprites|map|palette|font",
                  "Shows a numbered picture of them, if this machine has them.", ArtMagics::show)
              .completing(ArtMagics::subjects),
          step(
              "%list",
              "Shows the stored program, each line with the cell or file that it came from.",
              Magics::list),
          step(
              "%vars",
              "Shows a table of the variables.",
              (cell, none) ->
                  cell.outputs().show(Variables.table(cell.machine().basic().bindings()))),
          setting(
              "%profile",
              "Shows this cell's counts and machine time by line.",
              (settings, none) -> settings.profile = true),
          step(
                  "%warnings on|off",
                  "Sets whether likely mistakes get a warning.",
                  (cell, mode) ->
                      cell.machine()
                          .basic()
                          .setWarnings(mode.matching("(?i)on|off").equalsIgnoreCase("on")))
              .completing((session, typed) -> List.of("on", "off")),
          step(
                  "%seed N|random",
                  "Restarts the stream that stands in for the machine's own randomness.",
                  Magics::seed)
              .completing((session, typed) -> List.of("random")));

  private Magics() {}

  public static Optional<Magic> named(String name) {
    return ALL.stream().filter(magic -> magic.name().equalsIgnoreCase(name)).findFirst();
  }

  static Magic require(String name) {
    return named(name).orElseThrow(() -> unknown(name));
  }

  public static List<String> names() {
    return ALL.stream().map(Magic::name).toList();
  }

  private static Fault unknown(String name) {
    String advice =
        NearWords.nearest(name, names().stream())
            .findFirst()
            .map(near -> "Did you mean " + near + "?")
            .orElse("The magics are " + String.join(" ", names()));
    return new Fault("Unknown magic", "There is no " + Excerpt.of(name) + ". " + advice);
  }

  private static void machine(Cell cell, Argument name) {
    if (!name.isEmpty()) {
      cell.switchTo(Machines.require(name.text()));
    }
    Dialect dialect = cell.machine().dialect();
    String others =
        name.isEmpty() ? " The machines are " + String.join(", ", Machines.names()) + "." : "";
    cell.outputs()
        .show(
            Notes.bundle(
                "The machine is " + dialect.title() + " (" + dialect.name() + ")." + others));
  }

  private static void screen(Cell cell, Argument mode) {
    if (mode.isEmpty()) {
      cell.outputs().showScreen();
    } else {
      String name = mode.matching("(?i)auto|on|off").toUpperCase(Locale.ROOT);
      cell.machine().setScreenMode(ScreenMode.valueOf(name));
    }
  }

  private static void keys(Cell cell, Argument keys) {
    if (keys.verbatim().isEmpty()) {
      throw keys.wrong();
    }
    cell.machine().queues().addKeys(Key.parse(keys.verbatim()), cell.origin());
  }

  private static void flush(Cell cell, Argument none) {
    Optional<String> dropped = cell.machine().queues().flush().inWords();
    cell.outputs()
        .show(
            Notes.bundle(dropped.map(all -> "Dropped " + all + ".").orElse("Nothing was queued.")));
  }

  private static void list(Cell cell, Argument none) {
    cell.outputs()
        .show(ProgramTable.of(cell.machine().basic().storedProgram(), cell.session()::nameOf));
  }

  private static List<String> keyNames(Session session, String typed) {
    String before = typed.substring(0, Math.max(0, typed.lastIndexOf('{')));
    return Key.NAMES.stream().map(name -> before + "{" + name + "}").toList();
  }

  private static void seconds(Settings settings, Argument count) {
    double seconds = Double.parseDouble(count.matching("\\d{1,11}(\\.\\d*)?|\\.\\d+"));
    settings.timeLimit = OptionalLong.of(Math.round(seconds * Clock.SECOND));
  }

  private static void load(Cell cell, Argument name) {
    Path file = cell.session().resolve(name.text());
    byte[] content = UserFiles.read(file);
    cell.work(basic -> basic.load(UserFiles.name(file), content));
  }

  private static void save(Cell cell, Argument name) {
    Path file = cell.session().resolve(name.text());
    byte[] old = UserFiles.readBeforeWriting(file);
    Interpreter basic = cell.machine().basic();
    if (!basic.saveDisk(UserFiles.name(file), old, image -> UserFiles.write(file, image))) {
      UserFiles.write(file, basic.saveOver(UserFiles.name(file), old));
    }
    cell.outputs().show(Notes.bundle("Saved " + UserFiles.name(file) + "."));
  }

  private static void seed(Cell cell, Argument seed) {
    String text = seed.matching("(?i)random|-?\\d{1,18}");
    long value =
        text.equalsIgnoreCase("random")
            ? ThreadLocalRandom.current().nextLong()
            : Long.parseLong(text);
    cell.machine().peripherals().entropy().seed(value);
  }
}
