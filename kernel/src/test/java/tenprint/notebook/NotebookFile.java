package tenprint.notebook;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The machine and the code cells of an {@code .ipynb} file. */
record NotebookFile(String machine, List<CodeCell> cells) {
  /** A cell, with the text and the name of the error, if any, that it was stored with. */
  record CodeCell(String id, String code, String printed, String error) {}

  static NotebookFile read(Path file) throws IOException {
    JsonObject notebook = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    String kernel =
        notebook
            .getAsJsonObject("metadata")
            .getAsJsonObject("kernelspec")
            .get("name")
            .getAsString();
    return new NotebookFile(
        kernel.replace("tenprint-", ""),
        objects(notebook.get("cells")).stream()
            .filter(cell -> cell.has("outputs"))
            .map(NotebookFile::codeCell)
            .toList());
  }

  private static CodeCell codeCell(JsonObject cell) {
    return new CodeCell(
        text(cell.get("id")),
        text(cell.get("source")),
        stored(cell, "text"),
        stored(cell, "ename"));
  }

  private static String stored(JsonObject cell, String field) {
    return objects(cell.get("outputs")).stream()
        .filter(output -> output.has(field))
        .map(output -> text(output.get(field)))
        .collect(joining());
  }

  private static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static String text(JsonElement lines) {
    return lines.isJsonArray()
        ? lines.getAsJsonArray().asList().stream().map(JsonElement::getAsString).collect(joining())
        : lines.getAsString();
  }
}
