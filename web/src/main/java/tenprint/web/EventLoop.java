package tenprint.web;

import com.google.gson.JsonObject;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import tenprint.jupyter.Json;

/**
 * Does on the worker's one thread what the kernel's socket and ticker threads do. No message can
 * come while the engine computes, so that stops for a moment about a hundred times a second.
 */
public final class EventLoop {
  private static final long TURN_NANOS = 8_000_000;
  private static final double NANOS_A_MILLISECOND = 1e6;

  private static Consumer<JsonObject> listener;
  private static Runnable timer;
  private static long nextTurn;

  private EventLoop() {}

  /** Lets messages in, unless that was done just now. */
  public static void offerTurn() {
    if (System.nanoTime() - nextTurn >= 0) {
      sleep(0);
    }
  }

  /** Sleeps until a message has come and was handled, or the time has passed. */
  public static void sleep(long nanos) {
    Page.sleep(nanos / NANOS_A_MILLISECOND);
    for (JsonObject message = Page.receive(); message != null; message = Page.receive()) {
      handle(message);
    }
    if (timer != null) {
      timer.run();
    }
    nextTurn = System.nanoTime() + TURN_NANOS;
  }

  /** Sets what runs after each sleep, or null. */
  public static void setTimer(Runnable action) {
    timer = action;
  }

  /** Sets who gets the messages for a running cell. While it is null, they are dropped. */
  static void listen(Consumer<JsonObject> cell) {
    listener = cell;
  }

  static void waitUntil(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      sleep(Long.MAX_VALUE);
    }
  }

  /** The page sends a request only once the one before it has been answered. */
  static JsonObject nextRequest() {
    return next("request");
  }

  /** Waits for a message of one kind, and handles those that come before it. */
  static JsonObject next(String kind) {
    while (true) {
      JsonObject message = Page.receive();
      if (message == null) {
        Page.sleep(Double.POSITIVE_INFINITY);
      } else if (Json.string(message, "kind", "").equals(kind)) {
        return message;
      } else {
        handle(message);
      }
    }
  }

  private static void handle(JsonObject message) {
    if (listener != null) {
      listener.accept(message);
    }
  }
}
