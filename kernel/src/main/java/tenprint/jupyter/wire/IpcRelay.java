package tenprint.jupyter.wire;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import tenprint.jupyter.Log;
import tenprint.jupyter.process.Threads;

/** JeroMQ makes no Unix sockets, so this carries the bytes between one and a loopback port. */
final class IpcRelay {
  private static final int BUFFER_BYTES = 64 << 10;

  private final Path file;
  private final ServerSocketChannel server;
  private final int port;

  private IpcRelay(Path file, ServerSocketChannel server, int port) {
    this.file = file;
    this.server = server;
    this.port = port;
  }

  static IpcRelay open(Path file, int port) throws IOException {
    try {
      Files.deleteIfExists(file);
      ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      IpcRelay relay = new IpcRelay(file, server.bind(UnixDomainSocketAddress.of(file)), port);
      Threads.start("ipc", relay::acceptAll);
      return relay;
    } catch (IOException | UnsupportedOperationException e) {
      throw new IOException("Cannot listen on ipc://" + file + ": " + e.getMessage(), e);
    }
  }

  void close() {
    try {
      server.close();
      Files.deleteIfExists(file);
    } catch (IOException e) {
      Log.warn("cannot remove " + file);
    }
  }

  private void acceptAll() {
    try {
      while (true) {
        SocketChannel client = server.accept();
        Threads.start("ipc in", () -> serve(client));
      }
    } catch (IOException e) {
      if (server.isOpen()) {
        Log.fault(e);
      }
    }
  }

  private void serve(SocketChannel client) {
    try (client;
        SocketChannel kernel = SocketChannel.open(new InetSocketAddress("127.0.0.1", port))) {
      kernel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      Threads.start("ipc out", () -> copy(kernel, client));
      copy(client, kernel);
    } catch (IOException e) {
      Log.warn("cannot relay " + file + ": " + e.getMessage());
    }
  }

  /** Copies until either side closes, and then closes the other. */
  private static void copy(SocketChannel from, SocketChannel to) {
    ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    try (from;
        to) {
      while (from.read(buffer.clear()) >= 0) {
        to.write(buffer.flip());
      }
    } catch (IOException hungUp) {
      // A client that is still there connects again by itself.
    }
  }
}
