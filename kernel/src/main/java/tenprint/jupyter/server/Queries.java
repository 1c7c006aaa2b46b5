package tenprint.jupyter.server;

import com.google.gson.JsonObject;
import java.util.List;
import tenprint.jupyter.Json;
import tenprint.jupyter.Language;
import tenprint.jupyter.wire.Codec;
import tenprint.jupyter.wire.Message;

/** The requests that change nothing. The protocol counts positions in code points, not chars. */
final class Queries {
  private final Language language;

  Queries(Language language) {
    this.language = language;
  }

  JsonObject kernelInfo(Message request) {
    JsonObject reply = Json.with(language.info().content(), "status", "ok");
    reply.addProperty("protocol_version", Codec.PROTOCOL_VERSION);
    reply.addProperty("debugger", true);
    return Json.with(reply, "help_links", List.of(), "supported_features", List.of("debugger"));
  }

  JsonObject complete(Message request) {
    String code = request.code();
    Language.Completions found = language.complete(code, cursor(request));
    int start = code.codePointCount(0, found.start());
    int end = code.codePointCount(0, found.end());
    return new Language.Completions(start, end, found.matches()).reply();
  }

  JsonObject inspect(Message request) {
    return language.inspectReply(request.code(), cursor(request));
  }

  JsonObject isComplete(Message request) {
    return language.isComplete(request.code())
        ? Json.object("status", "complete")
        : Json.object("status", "incomplete", "indent", "");
  }

  private static int cursor(Message request) {
    String code = request.code();
    int length = code.codePointCount(0, code.length());
    int position = Json.integer(request.content(), "cursor_pos", length);
    return code.offsetByCodePoints(0, Math.max(0, Math.min(length, position)));
  }
}
