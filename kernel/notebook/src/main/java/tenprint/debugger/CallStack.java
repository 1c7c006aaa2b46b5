package tenprint.debugger;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import tenprint.interpreter.Binding;
import tenprint.jupyter.Json;

/** The calls that are open at a stop, as frames whose ids count from 1 at the innermost. */
record CallStack(List<Binding.Scope> calls) {
  static final CallStack NONE = new CallStack(List.of());

  /** A runaway recursion has thousands. */
  private static final int MAX_FRAMES = 200;

  JsonObject describe(Sources sources) {
    List<JsonObject> frames =
        IntStream.range(0, Math.min(calls.size(), MAX_FRAMES))
            .mapToObj(level -> frame(level, sources))
            .toList();
    return Json.object("stackFrames", frames, "totalFrames", frames.size());
  }

  List<Binding> locals(int frameId) {
    return frameId >= 1 && frameId <= calls.size() ? calls.get(frameId - 1).locals() : List.of();
  }

  private JsonObject frame(int level, Sources sources) {
    Binding.Scope call = calls.get(level);
    Sources.Location location = sources.locate(call.place(), level);
    JsonObject frame = Json.object("id", level + 1, "name", call.name(), "line", location.row());
    return Json.with(frame, "column", 1, "source", Json.object("path", location.path()));
  }
}
