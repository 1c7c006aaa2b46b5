package tenprint.jupyter.wire;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import tenprint.jupyter.Json;
import tenprint.jupyter.Log;
import tenprint.jupyter.process.Threads;

/**
 * The client for a training run. It drives a kernel in this process, so that the JVM loads the
 * classes that a real notebook needs.
 */
public final class TrainingClient {
  private static final int TIMEOUT_MILLIS = 30_000;

  private final Connection connection;
  private final Codec codec;
  private final ZMQ.Socket shell;

  private TrainingClient(Connection connection, ZMQ.Socket shell) throws IOException {
    this.connection = connection;
    this.shell = shell;
    codec = new Codec(connection.signer());
  }

  /**
   * Writes a connection file, for loopback ports and a key that nobody else has. Once a kernel
   * serves it, runs the cells there and shuts it down.
   */
  public static void start(Path connectionFile, List<String> cells) throws IOException {
    JsonObject fields = freePorts();
    Files.writeString(connectionFile, fields.toString());
    Connection connection = new Connection(fields);
    Threads.start("training client", () -> connect(connection, cells));
  }

  private static void connect(Connection connection, List<String> cells) {
    try (ZMQ.Context context = ZMQ.context(1);
        ZMQ.Socket shell = context.socket(SocketType.DEALER);
        ZMQ.Socket iopub = context.socket(SocketType.SUB)) {
      iopub.subscribe(ZMQ.SUBSCRIPTION_ALL);
      iopub.connect(connection.tcpAddress(Channel.IOPUB));
      new TrainingClient(connection, shell).run(cells);
    } catch (IOException e) {
      Log.fault(e);
    }
  }

  private void run(List<String> cells) throws IOException {
    shell.setLinger(0);
    shell.setReceiveTimeOut(TIMEOUT_MILLIS);
    shell.connect(connection.tcpAddress(Channel.SHELL));
    request("kernel_info_request", new JsonObject());
    for (String cell : cells) {
      request("execute_request", Json.object("code", cell, "stop_on_error", false));
    }
    for (String query : List.of("complete", "inspect", "is_complete", "history", "shutdown")) {
      request(query + "_request", Json.object("code", cells.get(0), "cursor_pos", 2));
    }
  }

  private void request(String type, JsonObject content) throws IOException {
    List<byte[]> frames =
        codec.encode(
            List.of(),
            codec.header(type),
            Header.NONE,
            JsonFrames.EMPTY,
            JsonFrames.write(content));
    for (int i = 0; i < frames.size(); i++) {
      shell.send(frames.get(i), i < frames.size() - 1 ? ZMQ.SNDMORE : 0);
    }
    do {
      if (shell.recv() == null) {
        throw new IOException("The kernel did not answer a " + type + ".");
      }
    } while (shell.hasReceiveMore());
  }

  private static JsonObject freePorts() throws IOException {
    JsonObject fields = Json.object("key", UUID.randomUUID().toString());
    List<ServerSocket> held = new ArrayList<>();
    for (Channel channel : Channel.values()) {
      ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
      held.add(socket);
      fields.addProperty(channel.portKey, socket.getLocalPort());
    }
    for (ServerSocket socket : held) {
      socket.close();
    }
    return fields;
  }
}
