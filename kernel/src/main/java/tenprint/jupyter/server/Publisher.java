package tenprint.jupyter.server;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Sends on IOPub, and keeps what comes before the first subscriber. A client's sockets connect in
 * any order, so its first cell can be over before it listens. It would then wait for ever for an
 * "idle" that ZeroMQ has dropped.
 */
final class Publisher {
  /** Past this, the client is taken to want no outputs. */
  private static final int MAX_KEPT_BYTES = 1 << 20;

  private final Consumer<List<byte[]>> socket;
  private final List<List<byte[]>> kept = new ArrayList<>();
  private long keptBytes;
  private boolean isKeeping = true;

  Publisher(Consumer<List<byte[]>> socket) {
    this.socket = socket;
  }

  synchronized void send(List<byte[]> frames) {
    if (!isKeeping) {
      socket.accept(frames);
      return;
    }
    kept.add(frames);
    for (byte[] frame : frames) {
      keptBytes += frame.length;
    }
    if (keptBytes > MAX_KEPT_BYTES) {
      release();
    }
  }

  /** A subscriber has come. The protocol wants its welcome before anything else. */
  synchronized void welcome(List<byte[]> frames) {
    socket.accept(frames);
    release();
  }

  private void release() {
    isKeeping = false;
    kept.forEach(socket);
    kept.clear();
  }
}
