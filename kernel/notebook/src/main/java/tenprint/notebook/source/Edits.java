package tenprint.notebook.source;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tenprint.interpreter.Interpreter;
import tenprint.jupyter.Language.Code;

/**
 * The edits to the notebook's cells since one last ran. Our extension reports the code cells of a
 * notebook, and the edits are the difference between two such reports. Without it there is only
 * {@link DeletedCells}. Nothing changes until a cell runs, so a cut and a paste cancel out.
 */
public final class Edits {
  private final DeletedCells deletedCells = new DeletedCells();

  /** For each notebook, its cells' texts by their ids, as last reported. */
  private final Map<String, Map<String, String>> latest = new HashMap<>();

  /** The same, as they were when a cell last ran. */
  private final Map<String, Map<String, String>> settled = new HashMap<>();

  public void read(Code request) {
    deletedCells.read(request);
  }

  public void noteRequestEnded() {
    deletedCells.noteRequestEnded();
  }

  public void report(String notebook, Map<String, String> cells) {
    latest.put(notebook, cells);
  }

  /**
   * Applies the edits. A line whose text is now in another cell, as after a split or a merge, moves
   * to that cell.
   *
   * @return the origins of the cells that are deleted, empty or no longer code
   */
  public List<String> settle(Interpreter basic) {
    if (latest.isEmpty() && deletedCells.isEmpty()) {
      return List.of();
    }
    Set<String> gone = new LinkedHashSet<>(deletedCells.take());
    latest.forEach(
        (notebook, cells) -> {
          Map<String, String> before = settled.getOrDefault(notebook, Map.of());
          gone.addAll(before.keySet());
          moveRows(rowsOnlyIn(before, cells), rowsOnlyIn(cells, before), basic);
        });
    latest.values().forEach(cells -> gone.removeIf(cells::containsKey));
    settled.putAll(latest);
    return gone.stream().map(Origins::ofCell).toList();
  }

  /** A running cell's text, together with that of any other cell that has the same id. */
  public String shownUnder(String id, String text) {
    return settled.values().stream()
        .map(cells -> cells.getOrDefault(id, ""))
        .filter(shown -> shown.contains(text) && !text.isBlank())
        .findFirst()
        .orElse(text);
  }

  /** A row has moved if one cell has lost it and another has gained it. */
  private static void moveRows(
      Map<String, Set<String>> lost, Map<String, Set<String>> gained, Interpreter basic) {
    lost.forEach(
        (from, lostRows) ->
            gained.forEach(
                (to, gainedRows) -> {
                  List<String> moved = gainedRows.stream().filter(lostRows::contains).toList();
                  if (!moved.isEmpty()) {
                    basic.move(Origins.ofCell(from), Origins.ofCell(to), String.join("\n", moved));
                  }
                }));
  }

  /** For each cell that differs between two reports, the rows that it has in the first alone. */
  private static Map<String, Set<String>> rowsOnlyIn(
      Map<String, String> cells, Map<String, String> others) {
    Map<String, Set<String>> rowsById = new LinkedHashMap<>();
    cells.forEach(
        (id, text) -> {
          if (!text.equals(others.get(id))) {
            Set<String> rows = rows(text);
            rows.removeAll(rows(others.getOrDefault(id, "")));
            rowsById.put(id, rows);
          }
        });
    return rowsById;
  }

  private static Set<String> rows(String text) {
    return text.lines()
        .map(String::strip)
        .filter(row -> !row.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
