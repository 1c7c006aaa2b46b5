package tenprint.jupyter.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static tenprint.jupyter.wire.JsonFrames.EMPTY;
import static tenprint.jupyter.wire.JsonFrames.write;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import tenprint.jupyter.Json;
import tenprint.jupyter.KernelError;
import tenprint.jupyter.wire.Channel;
import tenprint.jupyter.wire.Codec;
import tenprint.jupyter.wire.Header;
import tenprint.jupyter.wire.Message;
import tenprint.jupyter.wire.Transport;

/** Sends the kernel's messages, from any thread. */
final class Outbox {
  private static final byte[] BUSY = write(Json.object("execution_state", "busy"));
  private static final byte[] IDLE = write(Json.object("execution_state", "idle"));

  private final Codec codec;
  private final Transport transport;
  private final Publisher publisher;
  private Message runningCell;

  Outbox(Codec codec, Transport transport) {
    this.codec = codec;
    this.transport = transport;
    publisher = new Publisher(frames -> transport.send(Channel.IOPUB, frames));
  }

  String newId() {
    return codec.newId();
  }

  /**
   * Runs a handler between "busy" and "idle". A request gets what the handler returns as its reply,
   * or else the error that it threw.
   */
  void answer(Message message, Function<Message, JsonObject> handler) {
    beginHandling(message);
    try {
      JsonObject content = contentOrError(message, handler);
      if (message.isRequest()) {
        Header header = codec.header(message.replyType());
        transport.send(message.channel(), encodeReply(message, header, content));
      }
    } finally {
      endHandling(message);
    }
  }

  void publish(Message parent, String type, JsonObject content) {
    publish(encode(parent, type, content));
  }

  /** The frames of a message that may be published later. */
  List<byte[]> encode(Message parent, String type, JsonObject content) {
    return encode(type, parent.header(), EMPTY, write(content));
  }

  void publish(List<byte[]> frames) {
    publisher.send(frames);
  }

  /** Publishes a message with the parts that only comms have. */
  void publish(
      Header parent, String type, JsonObject metadata, JsonObject content, List<byte[]> buffers) {
    List<byte[]> frames = encode(type, parent, write(metadata), write(content));
    frames.addAll(buffers);
    publish(frames);
  }

  /** Sends {@code iopub_welcome}, under the subscriber's own topic so that its filter passes it. */
  void welcome(byte[] topic) {
    JsonObject content = Json.object("subscription", new String(topic, UTF_8));
    Header header = codec.header("iopub_welcome");
    publisher.welcome(codec.encode(List.of(topic), header, Header.NONE, EMPTY, write(content)));
  }

  /** Sends a prompt to the client that made a request, and returns the prompt's id. */
  String prompt(Message request, String prompt, Runnable undelivered) {
    Header header = codec.header("input_request");
    JsonObject content = Json.object("prompt", prompt, "password", false);
    transport.send(Channel.STDIN, encodeReply(request, header, content), undelivered);
    return header.id();
  }

  private synchronized void beginHandling(Message message) {
    if (message.type().equals("execute_request")) {
      runningCell = message;
    }
    if (getsStatus(message)) {
      publishStatus(message.header(), BUSY);
    }
  }

  /**
   * Clients show the latest status message, so while a cell runs that must be "busy". A request
   * still gets its "idle", which its sender waits for. The "busy" after it has no parent, or
   * JupyterLab's debugger would answer it with another request, for ever.
   */
  private synchronized void endHandling(Message message) {
    if (message == runningCell) {
      runningCell = null;
    }
    if (getsStatus(message)) {
      publishStatus(message.header(), IDLE);
      if (runningCell != null) {
        publishStatus(Header.NONE, BUSY);
      }
    }
  }

  private boolean getsStatus(Message message) {
    return runningCell == null || message.isRequest();
  }

  private void publishStatus(Header parent, byte[] state) {
    publish(encode("status", parent, EMPTY, state));
  }

  /** An IOPub message, whose topic is its type. */
  private List<byte[]> encode(String type, Header parent, byte[] metadata, byte[] content) {
    return codec.encode(
        List.of(type.getBytes(UTF_8)), codec.header(type), parent, metadata, content);
  }

  private List<byte[]> encodeReply(Message request, Header header, JsonObject content) {
    return codec.encode(request.identities(), header, request.header(), EMPTY, write(content));
  }

  private static JsonObject contentOrError(Message message, Function<Message, JsonObject> handler) {
    try {
      return handler.apply(message);
    } catch (RuntimeException | Error thrown) {
      return KernelError.of(thrown).reply();
    }
  }
}
