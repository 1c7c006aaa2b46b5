package tenprint.jupyter;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Consumer;

/** The kernel's end of a channel to some code in the client. Any thread may use it. */
public interface Comm {
  String id();

  void send(JsonObject data, List<byte[]> buffers);

  void close();

  /** Receives the client's messages. It runs on the socket thread, and so must not block. */
  interface Receiver {
    void receive(JsonObject data, Consumer<JsonObject> reply);
  }
}
