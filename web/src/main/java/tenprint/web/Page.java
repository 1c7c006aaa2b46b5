package tenprint.web;

import com.google.gson.JsonObject;
import java.util.List;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;
import tenprint.jupyter.Json;

/** The page, at the other end of the worker's messages. {@code worker.ts} supplies the imports. */
final class Page {
  private Page() {}

  static void send(String type, JsonObject content) {
    send(Json.object("type", type, "content", content), List.of());
  }

  static void send(JsonObject message, List<byte[]> buffers) {
    JSArray<Int8Array> copies = new JSArray<>();
    buffers.forEach(buffer -> copies.push(Int8Array.copyFromJavaArray(buffer)));
    post(JsValues.toJs(message), copies);
  }

  /** The oldest message that has come and was not yet taken, or null. */
  static JsonObject receive() {
    JSObject message = take();
    return message == null ? null : JsValues.toJson(message).getAsJsonObject();
  }

  /** The bytes that came with the message that was taken last. */
  static byte[] receivedBytes() {
    return takenBytes().copyToJavaArray();
  }

  /**
   * Suspends the engine, and lets messages come, until one does or the time has passed. Even with
   * no time, those that are on their way get in.
   */
  @Import(module = "page", name = "sleep")
  static native void sleep(double milliseconds);

  @Import(module = "page", name = "post")
  private static native void post(JSObject message, JSObject buffers);

  @Import(module = "page", name = "take")
  private static native JSObject take();

  @Import(module = "page", name = "takenBytes")
  private static native Int8Array takenBytes();
}
