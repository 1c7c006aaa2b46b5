package tenprint.page;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tenprint.interpreter.Dialect;
import tenprint.machine.Fault;
import tenprint.machine.Storage;
import tenprint.notebook.report.Excerpt;
import tenprint.page.FileStatement.Use;

/** The files that go into a page: those that its programs read, and no others of the folder. */
final class CarriedFiles {
  private final Storage folder;
  private final Collection<String> seenRead;
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /**
   * @param seenRead the files that a run has read. They stand for any name that a program computes.
   */
  CarriedFiles(Storage folder, Collection<String> seenRead) {
    this.folder = folder;
    this.seenRead = seenRead;
  }

  void add(String path, byte[] content) {
    files.put(path, content);
  }

  /** Adds what a listing reads, and then what the programs among those files read. */
  void addReadBy(Dialect dialect, String listing) {
    FileMentions mentions = new FileMentions(listing);
    List<String> found = new ArrayList<>();
    for (String name : mentions.declared()) {
      List<String> matches = FileSearch.find(folder, name);
      if (matches.isEmpty()) {
        note("REM FILES: names " + name + ", but the folder has no such file.");
      }
      found.addAll(matches);
    }
    for (FileStatement statement : mentions.reads()) {
      List<String> matches = find(dialect, mentions, statement);
      if (matches.isEmpty() && !isAccountedFor(mentions, statement)) {
        noteMissing(statement);
      }
      found.addAll(matches);
    }
    found.forEach(path -> addWithItsFiles(dialect, path));
  }

  /** Names something that the page will lack. */
  void note(String text) {
    notes.add(text);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  Set<String> paths() {
    return files.keySet();
  }

  /** Each file in base64, by its path. */
  JsonObject toJson() {
    JsonObject json = new JsonObject();
    files.forEach(
        (path, bytes) -> json.addProperty(path, Base64.getEncoder().encodeToString(bytes)));
    return json;
  }

  private List<String> find(Dialect dialect, FileMentions mentions, FileStatement statement) {
    boolean isProgram = statement.use() == Use.LOAD;
    if (isProgram && !statement.isComputed() && statement.name().string().isEmpty()) {
      return findByTrial(dialect, statement);
    }
    Stream<String> named =
        mentions.namesFor(statement.name()).stream()
            .filter(name -> !FileSearch.isVague(name))
            .flatMap(name -> isProgram ? Stream.of(name, name + ".bas") : Stream.of(name))
            .flatMap(name -> FileSearch.find(folder, name).stream());
    Stream<String> seen =
        statement.isComputed() ? seenRead.stream().filter(folder::exists) : Stream.empty();
    List<String> found = Stream.concat(named, seen).toList();
    return found.isEmpty() && isProgram ? findByTrial(dialect, statement) : found;
  }

  /**
   * A tape is found by its label or by what it holds, so only the machine can say which is meant.
   */
  private List<String> findByTrial(Dialect dialect, FileStatement statement) {
    String own = statement.name().text().replaceAll("\\W", "");
    return Stream.of(own + ".cas", own + ".wav", "*.cas", "*.wav")
        .flatMap(name -> FileSearch.find(folder, name).stream())
        .filter(tape -> suits(dialect, statement, tape))
        .limit(1)
        .toList();
  }

  private boolean suits(Dialect dialect, FileStatement statement, String tape) {
    try {
      return new DryRun(dialect).isEnoughFor(statement.text(), tape, folder.read(tape));
    } catch (Fault unreadable) {
      return false;
    }
  }

  /** Whether a statement may do without a file of the folder. */
  private boolean isAccountedFor(FileMentions mentions, FileStatement statement) {
    return mentions.writes(statement)
        || statement.name().string().filter(FileSearch::namesNoFile).isPresent()
        || statement.isComputed() && !mentions.declared().isEmpty()
        || files.keySet().stream().anyMatch(path -> path.matches("(?i).*\\.atr"));
  }

  private void noteMissing(FileStatement statement) {
    String advice =
        statement.name().string().isPresent()
            ? ", as the folder has none of that name."
            : ". If it needs some, list them in a line such as REM FILES: MAP.DAT, LEVEL*.DAT";
    note("The page has no file for `" + Excerpt.of(statement.text()) + "`" + advice);
  }

  private void addWithItsFiles(Dialect dialect, String path) {
    if (files.containsKey(path)) {
      return;
    }
    try {
      add(path, folder.read(path));
      addReadBy(dialect, new DryRun(dialect).listing(path, files.get(path)));
    } catch (Fault unreadable) {
      note("The page lacks " + path + ". " + unreadable.getMessage());
    }
  }
}
