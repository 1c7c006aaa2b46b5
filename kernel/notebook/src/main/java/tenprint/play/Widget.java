package tenprint.play;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Consumer;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Comm;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Json;
import tenprint.resource.Resource;

/** A Jupyter widget whose front end is anywidget's, running the player that {@code web} builds. */
final class Widget {
  private static final String PROTOCOL_VERSION = "2.1.0";
  private static final String VIEW_TYPE = "application/vnd.jupyter.widget-view+json";

  private final Consumer<JsonObject> listener;
  private final Comm comm;

  /**
   * @param listener receives the view's messages, on the socket thread
   */
  Widget(Frontend frontend, Consumer<JsonObject> listener) {
    this.listener = listener;
    comm = frontend.openComm("jupyter.widget", PROTOCOL_VERSION, state(), this::receive);
  }

  Bundle addView(Bundle bundle) {
    return bundle.with(
        VIEW_TYPE, Json.object("model_id", comm.id(), "version_major", 2, "version_minor", 1));
  }

  void send(JsonObject content, List<byte[]> buffers) {
    comm.send(Json.object("method", "custom", "content", content), buffers);
  }

  /** Sends a message that has only a type. */
  void send(String type) {
    send(Json.object("type", type), List.of());
  }

  void close() {
    comm.close();
  }

  /** A page that has been reloaded asks for the state. */
  private void receive(JsonObject data, Consumer<JsonObject> reply) {
    String method = Json.string(data, "method", "");
    if (method.equals("custom")) {
      listener.accept(Json.child(data, "content"));
    } else if (method.equals("request_state")) {
      reply.accept(Json.with(state(), "method", "update"));
    }
  }

  private static JsonObject state() {
    JsonObject state = Json.object("_model_name", "AnyModel", "_view_name", "AnyView");
    Json.with(state, "_model_module", "anywidget", "_model_module_version", "*");
    Json.with(state, "_view_module", "anywidget", "_view_module_version", "*");
    Json.with(state, "_anywidget_id", "tenprint.play");
    Json.with(state, "_esm", Resource.web("widget.js").text());
    return Json.object("state", state, "buffer_paths", List.of());
  }
}
