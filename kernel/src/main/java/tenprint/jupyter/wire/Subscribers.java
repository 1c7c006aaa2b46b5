package tenprint.jupyter.wire;

import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tenprint.jupyter.Log;

/**
 * Disconnects an IOPub subscriber that has stopped reading, before its queue fills the heap.
 *
 * <p>ZeroMQ can limit a queue only by a count of messages, and ours range from bytes to megabytes.
 * But it queues for a subscriber only while that subscriber's TCP connection is full. So this looks
 * at each connection after every megabyte, and adds up what is published while it stays full.
 */
final class Subscribers {
  private static final long CHECK_EVERY_BYTES = 1 << 20;
  private static final int BOOKKEEPING_BYTES_PER_FRAME = 128;

  /** A subscriber that is only slow gets this long to catch up, while nothing is published. */
  private static final long GRACE_MILLIS = 1000;

  private final long limit;
  private final Map<SocketChannel, Long> bytesWhileFull = new ConcurrentHashMap<>();
  private long uncheckedBytes;

  Subscribers(long limit) {
    this.limit = limit;
  }

  /** Any thread may add a connection, which must be in non-blocking mode. */
  void add(SocketChannel connection) {
    bytesWhileFull.keySet().removeIf(known -> !known.isOpen());
    bytesWhileFull.put(connection, 0L);
  }

  /** Call before each message is published. */
  void count(List<byte[]> frames) {
    if (uncheckedBytes >= CHECK_EVERY_BYTES) {
      bytesWhileFull.forEach(this::check);
      uncheckedBytes = 0;
    }
    for (byte[] frame : frames) {
      uncheckedBytes += frame.length + BOOKKEEPING_BYTES_PER_FRAME;
    }
  }

  private void check(SocketChannel connection, long earlierBytes) {
    long bytes = earlierBytes + uncheckedBytes;
    try {
      if (hasRoom(connection, bytes > limit ? GRACE_MILLIS : 0)) {
        bytesWhileFull.put(connection, 0L);
      } else if (bytes <= limit) {
        bytesWhileFull.put(connection, bytes);
      } else {
        disconnect(connection);
      }
    } catch (IOException closed) {
      bytesWhileFull.remove(connection);
    }
  }

  private static boolean hasRoom(SocketChannel connection, long waitMillis) throws IOException {
    try (Selector selector = Selector.open()) {
      connection.register(selector, SelectionKey.OP_WRITE);
      return (waitMillis == 0 ? selector.selectNow() : selector.select(waitMillis)) > 0;
    }
  }

  /** JeroMQ then reads the end of the stream, closes the connection, and frees its queue. */
  private void disconnect(SocketChannel connection) throws IOException {
    Log.warn("a client has stopped reading, and is disconnected from the outputs");
    bytesWhileFull.remove(connection);
    connection.shutdownOutput().shutdownInput();
  }
}
