package tenprint.jupyter;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a kernel runs. Every method but {@link #info} is called on one thread, and may throw a
 * {@link KernelError}. Positions in code count Java chars.
 */
public interface Language {
  /** Must be quick: it is asked for while the language is still starting. */
  Info info();

  /** Gets ready, while the sockets are being opened. */
  void start();

  void execute(Code code, Frontend frontend);

  /** A cell will not run, because one before it failed. */
  void skip(Code code);

  /** Tells what a notebook's cells hold now. */
  void noteCells(CellReport report);

  /** The value of one of a request's user expressions. */
  Bundle evaluate(String expression);

  Completions complete(String code, int cursor);

  Optional<Bundle> inspect(String code, int cursor);

  /** The content of an {@code inspect_reply}. */
  default JsonObject inspectReply(String code, int cursor) {
    Optional<Bundle> found = inspect(code, cursor);
    JsonObject content =
        found.isPresent()
            ? found.get().content()
            : Json.object("data", new JsonObject(), "metadata", new JsonObject());
    return Json.with(content, "status", "ok", "found", found.isPresent());
  }

  boolean isComplete(String code);

  /**
   * Answers a request of the Debug Adapter Protocol. It may come in the midst of a cell: see {@link
   * Frontend#runTasksThrough} and {@link Frontend#await}.
   *
   * @param events takes that protocol's events, now or later
   */
  JsonObject debug(JsonObject request, Consumer<JsonObject> events);

  /**
   * How a kernel introduces itself.
   *
   * @param stackBytes the stack that the language's thread needs
   */
  record Info(
      String implementation, String version, String banner, Syntax syntax, long stackBytes) {
    /** What a {@code kernel_info_reply} says of the language and its kernel. */
    public JsonObject content() {
      JsonObject about = Json.object("name", syntax.name, "version", version);
      Json.with(about, "mimetype", syntax.mimeType, "file_extension", syntax.extension);
      about.add(
          "codemirror_mode", Json.object("name", syntax.codeMirrorMode, "mime", syntax.mimeType));
      about.addProperty("pygments_lexer", syntax.pygmentsLexer);
      JsonObject content = Json.object("language_info", about, "banner", banner);
      return Json.with(
          content, "implementation", implementation, "implementation_version", version);
    }
  }

  /**
   * What editors and exporters need to know to highlight and save code.
   *
   * @param mimeType picks the editor's mode where {@code codeMirrorMode} is not installed
   */
  record Syntax(
      String name,
      String mimeType,
      String extension,
      String codeMirrorMode,
      String pygmentsLexer) {}

  /**
   * A cell to run.
   *
   * @param cellId the same each time that the cell is run, if the client sends one
   * @param deletedCells the ids of cells deleted since one last ran
   * @param count the number in its prompt, or 0 if it has none
   */
  record Code(String text, Optional<String> cellId, List<String> deletedCells, int count) {
    public Code(String text, Optional<String> cellId, List<String> deletedCells) {
      this(text, cellId, deletedCells, 0);
    }
  }

  /** Candidates to replace the code from {@code start} to {@code end}. */
  record Completions(int start, int end, List<Completion> matches) {
    /** The content of a {@code complete_reply}. */
    public JsonObject reply() {
      List<JsonObject> types = matches.stream().map(this::typed).toList();
      JsonObject reply = Json.object("status", "ok", "cursor_start", start, "cursor_end", end);
      reply.add("metadata", Json.object("_jupyter_types_experimental", types));
      return Json.with(reply, "matches", matches.stream().map(Completion::text).toList());
    }

    private JsonObject typed(Completion match) {
      JsonObject typed = Json.object("text", match.text, "start", start, "end", end);
      return Json.with(typed, "type", match.type, "signature", match.signature);
    }
  }

  /** A candidate, with a type such as "keyword" and a line that describes it. */
  record Completion(String text, String type, String signature) {}
}
