package tenprint.web;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import org.teavm.interop.Export;
import tenprint.jupyter.CellReport;
import tenprint.jupyter.Json;
import tenprint.jupyter.KernelError;
import tenprint.jupyter.Language;
import tenprint.machine.Fault;
import tenprint.notebook.Notebook;
import tenprint.notebook.state.Machines;

/** Answers the page's requests, one at a time, for as long as the worker lives. */
public final class Worker {
  private Language language;

  private Worker() {}

  /** TeaVM starts its search for reachable code here, so this names the exports. It never runs. */
  public static void main(String[] args) {
    NewStack.enter();
    serve();
  }

  @Export(name = "serve")
  static void serve() {
    System.setProperty("tenprint.engine", "evaluator");
    Worker worker = new Worker();
    while (true) {
      Page.send("reply", worker.reply(EventLoop.nextRequest()));
    }
  }

  private JsonObject reply(JsonObject request) {
    PageFiles.forgetEntries();
    try {
      return answer(Json.string(request, "type", ""), request);
    } catch (RuntimeException | Error thrown) {
      return KernelError.of(thrown).reply();
    }
  }

  private JsonObject answer(String type, JsonObject request) {
    String code = Json.string(request, "code", "");
    int cursor = Math.max(0, Math.min(code.length(), Json.integer(request, "cursor", 0)));
    switch (type) {
      case "start" -> {
        return start(request);
      }
      case "complete" -> {
        return language.complete(code, cursor).reply();
      }
      case "inspect" -> {
        return language.inspectReply(code, cursor);
      }
      case "is_complete" -> {
        return Json.object("status", language.isComplete(code) ? "complete" : "incomplete");
      }
      case "execute" -> execute(request);
      case "skip" -> language.skip(cell(request));
      case "note_cells" -> language.noteCells(CellReport.of(request));
      default -> throw new IllegalArgumentException(type);
    }
    return Json.object("status", "ok");
  }

  private JsonObject start(JsonObject request) {
    Path folder = PageFiles.mount(Json.string(request, "folder", ""));
    try {
      language = new Notebook(Machines.require(Json.string(request, "machine", "")), folder);
    } catch (Fault unknown) {
      throw new KernelError("Unknown machine", unknown.getMessage());
    }
    language.start();
    return Json.with(language.info().content(), "status", "ok");
  }

  private void execute(JsonObject request) {
    PageFrontend frontend = new PageFrontend(Json.flag(request, "allowStdin", true));
    EventLoop.listen(frontend::receive);
    try {
      language.execute(cell(request), frontend);
    } finally {
      EventLoop.listen(null);
    }
  }

  private static Language.Code cell(JsonObject request) {
    return new Language.Code(
        Json.string(request, "code", ""),
        Optional.ofNullable(Json.string(request, "cellId", null)),
        Json.strings(request, "deletedCells"),
        Json.integer(request, "count", 0));
  }
}
