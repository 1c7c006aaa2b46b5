package tenprint.jupyter.server;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import tenprint.jupyter.Json;
import tenprint.jupyter.KernelError;
import tenprint.jupyter.Language;
import tenprint.jupyter.Log;
import tenprint.jupyter.process.ParentWatch;
import tenprint.jupyter.process.Sigint;
import tenprint.jupyter.wire.Channel;
import tenprint.jupyter.wire.Codec;
import tenprint.jupyter.wire.Connection;
import tenprint.jupyter.wire.Endpoint;
import tenprint.jupyter.wire.Message;
import tenprint.jupyter.wire.Signer;
import tenprint.jupyter.wire.Transport;

/**
 * Dispatches each message to its handler. Requests that need the language are queued for its
 * thread, where the debugger's go first. The others are answered at once on the socket thread, even
 * while a cell runs.
 */
public final class Kernel {
  private static final byte SUBSCRIBE = 1;

  private final Transport transport = new Transport();
  private final Worker worker;
  private final History history = new History();
  private final Executions executions;
  private final Queries queries;
  private final Codec codec;
  private final Outbox outbox;
  private final Comms comms;
  private final UrgentTasks urgentTasks;
  private final Language language;

  private Kernel(Language language, Worker worker, Signer signer) throws IOException {
    this.language = language;
    this.worker = worker;
    urgentTasks = new UrgentTasks(worker::add);
    executions = new Executions(language, history);
    queries = new Queries(language);
    codec = new Codec(signer);
    outbox = new Outbox(codec, transport);
    comms = new Comms(outbox);
  }

  /**
   * Serves until a client asks for a shutdown or the parent process ends. The language gets ready
   * while the sockets are being opened.
   *
   * @throws IOException with a message for the user, if the kernel cannot start
   */
  public static void serve(Path connectionFile, Language language) throws IOException {
    Worker worker = new Worker(language.info().stackBytes());
    worker.add(language::start);
    Connection connection = Connection.read(connectionFile);
    Kernel kernel = new Kernel(language, worker, connection.signer());
    Sigint.handleWith(kernel::interrupt);
    ParentWatch.start(kernel.transport::stop);
    kernel.transport.serve(connection, kernel::receive);
  }

  private void receive(Channel channel, List<byte[]> frames) {
    try {
      switch (channel) {
        case HEARTBEAT -> transport.send(channel, frames);
        case IOPUB -> welcome(frames.get(0));
        case STDIN -> passAnswer(codec.decode(channel, frames));
        case SHELL -> receiveOnShell(frames);
        case CONTROL -> dispatch(codec.decode(channel, frames));
      }
    } catch (ProtocolException e) {
      Log.warn("dropped a message: " + e.getMessage());
    }
  }

  private void receiveOnShell(List<byte[]> frames) throws ProtocolException {
    if (Endpoint.isDisconnection(frames)) {
      executions.setConnected(frames.get(0), false);
      return;
    }
    Message message = codec.decode(Channel.SHELL, frames);
    // A client that connects again begins with this request.
    if (message.type().equals("kernel_info_request")) {
      executions.setConnected(frames.get(0), true);
    }
    dispatch(message);
  }

  private void dispatch(Message message) {
    switch (message.type()) {
      case "execute_request" -> queueExecution(message);
      case "tenprint_cells" -> worker.add(() -> executions.noteCells(message.content()));
      case "complete_request" -> enqueue(message, queries::complete);
      case "inspect_request" -> enqueue(message, queries::inspect);
      case "is_complete_request" -> enqueue(message, queries::isComplete);
      case "history_request" -> enqueue(message, request -> history.reply(request.content()));
      case "debug_request" -> enqueueUrgent(message, this::debug);
      case "kernel_info_request" -> outbox.answer(message, queries::kernelInfo);
      case "interrupt_request" -> outbox.answer(message, request -> interrupt());
      case "shutdown_request" -> outbox.answer(message, this::shutDown);
      case "comm_info_request" -> outbox.answer(message, comms::info);
      case "comm_open" -> outbox.answer(message, comms::refuse);
      case "comm_msg" -> comms.receive(message);
      case "comm_close" -> outbox.answer(message, comms::forget);
      default -> outbox.answer(message, Kernel::unknown);
    }
  }

  private void queueExecution(Message message) {
    executions.add(new Execution(message, outbox, comms, urgentTasks));
    transport.cork();
    worker.add(() -> execute(message));
  }

  private void execute(Message message) {
    outbox.answer(message, request -> executions.runNext());
    transport.uncork();
  }

  private void enqueue(Message message, Function<Message, JsonObject> handler) {
    worker.add(() -> outbox.answer(message, handler));
  }

  private void enqueueUrgent(Message message, Function<Message, JsonObject> handler) {
    urgentTasks.add(() -> outbox.answer(message, handler));
    executions.current().ifPresent(Execution::wake);
  }

  private JsonObject debug(Message request) {
    return language.debug(
        request.content(), event -> outbox.publish(request, "debug_event", event));
  }

  private void welcome(byte[] event) {
    if (event.length > 0 && event[0] == SUBSCRIBE) {
      outbox.welcome(Arrays.copyOfRange(event, 1, event.length));
    }
  }

  private void passAnswer(Message message) {
    if (message.type().equals("input_reply")) {
      executions.current().ifPresent(execution -> execution.receive(message));
    }
  }

  private JsonObject interrupt() {
    executions.current().ifPresent(Execution::interrupt);
    return Json.object("status", "ok");
  }

  private JsonObject shutDown(Message request) {
    transport.stop();
    return Json.with(interrupt(), "restart", Json.flag(request.content(), "restart", false));
  }

  private static JsonObject unknown(Message message) {
    return new KernelError("Unknown request", "This kernel has no " + message.type() + ".").reply();
  }
}
