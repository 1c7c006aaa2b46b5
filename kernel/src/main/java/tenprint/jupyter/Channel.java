package tenprint.jupyter;

import org.zeromq.SocketType;

/**
 * A kernel's sockets. Shell is read before control, so an interrupt finds the cell sent before it.
 */
enum Channel {
  SHELL("shell_port", SocketType.ROUTER),
  CONTROL("control_port", SocketType.ROUTER),
  STDIN("stdin_port", SocketType.ROUTER),
  IOPUB("iopub_port", SocketType.XPUB),
  HEARTBEAT("hb_port", SocketType.ROUTER);

  final String portKey;
  final SocketType type;

  Channel(String portKey, SocketType type) {
    this.portKey = portKey;
    this.type = type;
  }
}
