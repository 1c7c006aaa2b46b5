package tenprint.jupyter;

import com.google.gson.JsonObject;
import java.util.Optional;

/** One execute request, from its arrival to its reply. */
final class Execution implements Frontend {
  private static final long RETRY_MILLIS = 20;

  private final Message request;
  private final Outbox outbox;
  private final Comms comms;
  private final boolean silent;
  private volatile boolean interrupted;
  private volatile boolean refused;
  private Runnable onInterrupt;
  private String promptId;
  private String answer;
  private boolean undelivered;

  Execution(Message request, Outbox outbox, Comms comms) {
    this.request = request;
    this.outbox = outbox;
    this.comms = comms;
    silent = Json.flag(request.content(), "silent", false);
  }

  Message request() {
    return request;
  }

  Language.Code code() {
    return new Language.Code(
        request.code(),
        Optional.ofNullable(Json.string(request.metadata(), "cellId", null)),
        Json.strings(request.metadata(), "deletedCells"));
  }

  boolean storesHistory() {
    return !silent && Json.flag(request.content(), "store_history", true);
  }

  boolean stopsOnError() {
    return !silent && Json.flag(request.content(), "stop_on_error", true);
  }

  void refuse() {
    refused = true;
  }

  boolean isRefused() {
    return refused;
  }

  void publish(String type, JsonObject content) {
    if (!silent) {
      outbox.publish(request, type, content);
    }
  }

  @Override
  public void print(String text) {
    publish("stream", Json.object("name", "stdout", "text", text));
  }

  @Override
  public void show(Bundle bundle) {
    publish("display_data", Json.with(bundle.content(), "transient", new JsonObject()));
  }

  @Override
  public Display newDisplay() {
    JsonObject id = Json.object("display_id", outbox.newId());
    return new Display() {
      private String type = "display_data";

      @Override
      public void show(Bundle bundle) {
        publish(type, Json.with(bundle.content(), "transient", id));
        type = "update_display_data";
      }
    };
  }

  @Override
  public Comm openComm(String target, String version, JsonObject data, Comm.Receiver receiver) {
    return comms.open(request, target, version, data, receiver);
  }

  @Override
  public boolean canAsk() {
    return Json.flag(request.content(), "allow_stdin", false);
  }

  @Override
  public synchronized Optional<String> ask(String prompt) {
    answer = null;
    undelivered = true;
    try {
      while (answer == null && !interrupted) {
        if (undelivered) {
          undelivered = false;
          promptId = outbox.prompt(request, prompt, this::markUndelivered);
        }
        wait(RETRY_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    promptId = null;
    return Optional.ofNullable(answer);
  }

  /** Takes an input reply, unless it is for an earlier prompt. jupyter_client's name no prompt. */
  synchronized void receive(Message reply) {
    if (promptId != null && Json.string(reply.parent(), "msg_id", promptId).equals(promptId)) {
      answer = Json.string(reply.content(), "value", "");
      promptId = null;
      notifyAll();
    }
  }

  @Override
  public boolean isInterrupted() {
    return interrupted;
  }

  @Override
  public synchronized void onInterrupt(Runnable action) {
    onInterrupt = action;
    if (interrupted) {
      interrupt();
    }
  }

  synchronized void interrupt() {
    interrupted = true;
    if (onInterrupt != null) {
      onInterrupt.run();
    }
    notifyAll();
  }

  synchronized void end() {
    onInterrupt = null;
  }

  /** The client's stdin socket has not connected yet. */
  private synchronized void markUndelivered() {
    undelivered = true;
  }
}
