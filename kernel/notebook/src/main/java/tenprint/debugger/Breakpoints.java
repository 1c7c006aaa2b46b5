package tenprint.debugger;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tenprint.interpreter.Place;
import tenprint.jupyter.Json;

/** The breakpoints that the client has set, as rows of its sources. */
final class Breakpoints {
  private final Debuggee debuggee;
  private final Sources sources;
  private final Map<String, Set<Integer>> rowsByPath = new LinkedHashMap<>();

  Breakpoints(Debuggee debuggee, Sources sources) {
    this.debuggee = debuggee;
    this.sources = sources;
  }

  /** Replaces the breakpoints of one source. */
  JsonObject set(JsonObject arguments) {
    String path = Json.string(Json.child(arguments, "source"), "path", "");
    Set<Integer> rows = new LinkedHashSet<>();
    for (JsonObject breakpoint : Json.children(arguments, "breakpoints")) {
      rows.add(Json.integer(breakpoint, "line", 0));
    }
    rowsByPath.compute(path, (same, old) -> rows.isEmpty() ? null : rows);
    return Json.object("breakpoints", describe(path, rows));
  }

  List<JsonObject> describeAll() {
    return rowsByPath.entrySet().stream()
        .map(
            it ->
                Json.object(
                    "source", it.getKey(), "breakpoints", describe(it.getKey(), it.getValue())))
        .toList();
  }

  /** Whether the running line has a breakpoint. One on a line without code counts for the next. */
  boolean isSetAt(Place running) {
    return !rowsByPath.isEmpty()
        && (isMarked(running)
            || debuggee.basic().silentLinesAbove().stream().anyMatch(this::isMarked));
  }

  void clear() {
    rowsByPath.clear();
  }

  private boolean isMarked(Place line) {
    return sources
        .find(line)
        .filter(at -> rowsByPath.getOrDefault(at.path(), Set.of()).contains(at.row()))
        .isPresent();
  }

  private static List<JsonObject> describe(String path, Set<Integer> rows) {
    JsonObject source = Json.object("path", path);
    return rows.stream()
        .map(row -> Json.object("verified", true, "line", row, "source", source))
        .toList();
  }
}
