package tenprint.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tenprint.interpreter.Dialect;
import tenprint.jupyter.Json;
import tenprint.machine.Storage;
import tenprint.notebook.report.Html;
import tenprint.notebook.state.UserFiles;
import tenprint.resource.Resource;

/** One HTML file that plays a program. It holds the engine, the player, and a cell to run. */
public final class GamePage {
  /** The program's own files lie outside its folder, where it can neither see nor harm them. */
  private static final String PROGRAM_FOLDER = "../program/";

  private static final String LAYOUT =
      """
      <!DOCTYPE HTML>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>%s</title>
      </head>
      <body>
      <noscript>This game needs JavaScript.</noscript>
      <script type="application/json" id="tenprint-data">%s</script>
      <script type="application/octet-stream" id="tenprint-engine">%s</script>
      <script>%s</script>
      </body>
      </html>
      """;

  private final Dialect dialect;
  private final CarriedFiles files;
  private final List<String> cell = new ArrayList<>(List.of("%reset", "%play", "%seed random"));

  /**
   * @param program the files to load, in order. The last is the program, and may be named as {@code
   *     DISK.atr#NAME}.
   * @param seenRead the files of the folder that a run of the program has read
   * @throws tenprint.interpreter.BasicError if the program cannot start
   */
  public GamePage(
      Dialect dialect, Map<String, byte[]> program, Storage folder, Collection<String> seenRead) {
    this.dialect = dialect;
    files = new CarriedFiles(folder, seenRead);
    String main = List.copyOf(program.keySet()).get(program.size() - 1);
    new DryRun(dialect).requireRunnable(main, program.get(main));
    program.forEach(this::load);
    if (!new DryRun(dialect).startsItself(main, program.get(main))) {
      cell.add("RUN");
    }
    files.addReadBy(dialect, new DryRun(dialect).listing(main, program.get(main)));
  }

  /** The page. Its title is the file's name, less the extension. */
  public byte[] content(String fileName) {
    JsonObject data = Json.object("machine", dialect.name(), "computer", dialect.title());
    Json.with(data, "cell", String.join("\n", cell), "files", files.toJson());
    return LAYOUT
        .formatted(
            Html.escape(fileName.replaceFirst("(?<=.)\\.[^.]*$", "")),
            data.toString().replace("<", "\\u003c"),
            Base64.getEncoder().encodeToString(Resource.web("engine.wasm.gz").bytes()),
            Resource.web("game.js").text())
        .getBytes(UTF_8);
  }

  /** Says which files of the folder are in the page, and which it lacks. */
  public void describe(Consumer<String> notes) {
    List<String> paths =
        files.paths().stream().filter(path -> !path.startsWith(PROGRAM_FOLDER)).toList();
    if (!paths.isEmpty()) {
      notes.accept("The page holds a copy of " + String.join(", ", paths) + ".");
    }
    files.notes().forEach(notes);
  }

  private void load(String name, byte[] content) {
    files.add(PROGRAM_FOLDER + UserFiles.withoutFileOnDisk(name), content);
    cell.add("%load \"" + PROGRAM_FOLDER + name + "\"");
  }
}
