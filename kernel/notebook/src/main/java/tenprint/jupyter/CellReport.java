package tenprint.jupyter;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The code cells that a notebook has now.
 *
 * @param notebook an id, since several notebooks may share a kernel
 * @param cells the text of each code cell that has any, by its id
 */
public record CellReport(String notebook, Map<String, String> cells) {
  /** Reads the content of a {@code tenprint_cells} message. */
  public static CellReport of(JsonObject content) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (JsonObject cell : Json.children(content, "cells")) {
      // In JupyterLab, a cell that is cut and then pasted twice gives two cells with one id.
      String code = Json.string(cell, "code", "");
      cells.merge(Json.string(cell, "id", ""), code, (first, twin) -> first + "\n" + twin);
    }
    cells.values().removeIf(String::isBlank);
    return new CellReport(Json.string(content, "notebook", ""), cells);
  }
}
