package tenprint.jupyter;

import com.google.gson.JsonObject;
import java.util.List;

/**
 * A message that came from a client.
 *
 * @param identities the way back to that client
 */
record Message(
    Channel channel,
    List<byte[]> identities,
    JsonObject header,
    JsonObject parent,
    JsonObject metadata,
    JsonObject content,
    List<byte[]> buffers) {

  String id() {
    return Json.string(header, "msg_id", "");
  }

  String type() {
    return Json.string(header, "msg_type", "");
  }

  boolean isRequest() {
    return type().endsWith("_request");
  }

  String replyType() {
    return type().replace("_request", "_reply");
  }

  /** The code that the request is about. */
  String code() {
    String code = Json.string(content, "code", null);
    if (code == null) {
      throw new KernelError("Bad request", "This " + type() + " has no code.");
    }
    return code;
  }
}
