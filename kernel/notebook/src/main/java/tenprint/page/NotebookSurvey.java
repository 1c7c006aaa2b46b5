package tenprint.page;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Dialects;
import tenprint.jupyter.Json;
import tenprint.machine.Fault;
import tenprint.machine.storage.Folder;
import tenprint.notebook.source.Script;
import tenprint.notebook.source.Script.Call;
import tenprint.notebook.state.UserFiles;

/** What a live export must know of a notebook's cells, found without running them. */
public final class NotebookSurvey {
  private final Dialect home;
  private final Path folder;
  private final CarriedFiles files;
  private final Map<Dialect, List<String>> listings = new LinkedHashMap<>();
  private final List<Boolean> selfRunning = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();
  private Dialect dialect;

  public NotebookSurvey(Dialect home, Path folder, List<String> cells) {
    this.home = home;
    this.folder = folder;
    dialect = home;
    files = new CarriedFiles(new Folder(folder), List.of());
    cells.stream().map(Script::of).forEach(this::read);
    listings.forEach((machine, texts) -> files.addReadBy(machine, String.join("\n", texts)));
  }

  /** The files, notes on those that are missing, and whether each cell can do without a user. */
  public JsonObject toJson() {
    return Json.object("files", files.toJson(), "notes", files.notes(), "selfRunning", selfRunning);
  }

  private void read(Script script) {
    selfRunning.add(
        script.calls().stream().anyMatch(call -> call.name().equals(Script.UNATTENDED_MAGIC)));
    int next = 0;
    for (Call call : script.calls()) {
      addListing(script.basic(next, call.index()));
      next = call.index();
      try {
        follow(call);
      } catch (Fault unreadable) {
        String line = script.typed().get(call.index()).strip();
        files.note("The page has no file for `" + line + "`. " + unreadable.getMessage());
      }
    }
    addListing(script.basic(next, script.lines().size()));
  }

  private void follow(Call call) {
    String argument = call.argument().strip();
    switch (call.name()) {
      case Script.UNATTENDED_MAGIC -> Call.parse(call.index(), argument).ifPresent(this::follow);
      case "%reset" -> dialect = home;
      case "%machine" -> dialect = Dialects.named(argument).orElse(dialect);
      case "%save", "%export" -> written.add(UserFiles.resolve(folder, argument));
      case "%import" -> carry(argument.replaceFirst("\\s+\\d+$", ""));
      case "%load" -> {
        String name = UserFiles.name(UserFiles.resolve(folder, argument));
        carry(argument).ifPresent(bytes -> addListing(new DryRun(dialect).listing(name, bytes)));
      }
      default -> {}
    }
  }

  /** A file that an earlier cell writes is left to that cell. */
  private Optional<byte[]> carry(String argument) {
    Path file = UserFiles.resolve(folder, argument);
    if (written.contains(file)) {
      return Optional.empty();
    }
    String path = argument.replaceAll("^\"|\"$", "").replace('\\', '/');
    if (path.matches("(~/|[A-Za-z]:).*")) {
      throw new Fault("No such place", "A page has no home folder or drive. Use a relative path.");
    }
    byte[] content = UserFiles.read(file);
    String plain = Path.of(UserFiles.withoutFileOnDisk(path)).normalize().toString();
    files.add(plain.replace('\\', '/'), content);
    return Optional.of(content);
  }

  private void addListing(String text) {
    listings.computeIfAbsent(dialect, machine -> new ArrayList<>()).add(text);
  }
}
