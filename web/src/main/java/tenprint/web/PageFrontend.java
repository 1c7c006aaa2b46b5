package tenprint.web;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Comm;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Json;

/** The page, as one running cell sees it. */
final class PageFrontend implements Frontend {
  private final boolean canAsk;
  private final Map<String, Comm.Receiver> receivers = new HashMap<>();
  private Runnable onInterrupt = () -> {};
  private boolean interrupted;
  private String answer;

  PageFrontend(boolean canAsk) {
    this.canAsk = canAsk;
  }

  /** Takes a message that came while the cell was running. */
  void receive(JsonObject message) {
    switch (Json.string(message, "kind", "")) {
      case "interrupt" -> {
        interrupted = true;
        onInterrupt.run();
      }
      case "answer" -> answer = Json.string(message, "text", "");
      case "comm" -> deliver(Json.string(message, "commId", ""), Json.child(message, "data"));
      default -> {}
    }
  }

  @Override
  public void print(String text) {
    Page.send("stream", Json.object("name", "stdout", "text", text));
  }

  @Override
  public void show(Bundle bundle) {
    Page.send("display_data", bundle.content());
  }

  @Override
  public Display newDisplay() {
    return new PageDisplay();
  }

  @Override
  public Comm openComm(String target, String version, JsonObject data, Comm.Receiver receiver) {
    String id = newId();
    receivers.put(id, receiver);
    JsonObject content = Json.object("comm_id", id, "target_name", target, "data", data);
    JsonObject message = Json.object("type", "comm_open", "content", content);
    Page.send(Json.with(message, "metadata", Json.object("version", version)), List.of());
    return new PageComm(id);
  }

  @Override
  public boolean canAsk() {
    return canAsk;
  }

  @Override
  public Optional<String> ask(String prompt) {
    answer = null;
    if (!interrupted) {
      Page.send("input_request", Json.object("prompt", prompt, "password", false));
    }
    await(() -> answer != null);
    return interrupted ? Optional.empty() : Optional.of(answer);
  }

  @Override
  public void await(BooleanSupplier condition) {
    EventLoop.waitUntil(() -> interrupted || condition.getAsBoolean());
    PageFiles.forgetEntries();
  }

  /** A browser has no debugger, so there are no such tasks. */
  @Override
  public void runTasksThrough(Executor cell) {}

  @Override
  public boolean isInterrupted() {
    return interrupted;
  }

  @Override
  public void onInterrupt(Runnable action) {
    onInterrupt = action;
    if (interrupted) {
      action.run();
    }
  }

  private void deliver(String id, JsonObject data) {
    Comm.Receiver receiver = receivers.get(id);
    if (receiver != null) {
      receiver.receive(data, reply -> new PageComm(id).send(reply, List.of()));
    }
  }

  /** A notebook keeps its outputs when its kernel restarts, so a counter would not do. */
  private static String newId() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  /** An output that is updated in place. */
  private final class PageDisplay implements Display {
    private final String id = newId();
    private boolean shown;

    @Override
    public void show(Bundle bundle) {
      JsonObject content = Json.with(bundle.content(), "transient", Json.object("display_id", id));
      Page.send(shown ? "update_display_data" : "display_data", content);
      shown = true;
    }

    @Override
    public boolean offer(Supplier<Bundle> maker) {
      Bundle bundle = interrupted ? null : maker.get();
      EventLoop.offerTurn();
      if (!interrupted) {
        show(bundle);
      }
      return !interrupted;
    }
  }

  /** The engine's end of a channel to some code in the page. */
  private final class PageComm implements Comm {
    private final String id;

    PageComm(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }

    @Override
    public void send(JsonObject data, List<byte[]> buffers) {
      JsonObject content = Json.object("comm_id", id, "data", data);
      Page.send(Json.object("type", "comm_msg", "content", content), buffers);
    }

    @Override
    public void close() {
      receivers.remove(id);
      Page.send("comm_close", Json.object("comm_id", id, "data", new JsonObject()));
    }
  }
}
