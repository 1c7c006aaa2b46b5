package tenprint.jupyter.server;

import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.CellReport;
import tenprint.jupyter.Json;
import tenprint.jupyter.KernelError;
import tenprint.jupyter.Language;
import tenprint.jupyter.process.Threads;

/** The queue of execute requests. The oldest is the one that runs. */
final class Executions {
  /** A cell can fail before the rest of a Run All has arrived. A gap this long ends the batch. */
  private static final long BATCH_GAP_MILLIS = 50;

  private static final int MAX_GAPS = 20;

  private static final String PROMPT_STOPPED =
      "A cell was still waiting for input from a page that has been reloaded or closed."
          + " It has been interrupted.";
  private static final String STILL_RUNNING =
      "This cell waits for one that was started before the page was reloaded."
          + " To stop that one, interrupt the kernel (■ in the toolbar).";

  private final Language language;
  private final History history;
  private final Queue<Execution> pending = new ConcurrentLinkedQueue<>();
  private volatile long lastArrival;
  private int count;

  Executions(Language language, History history) {
    this.language = language;
    this.history = history;
  }

  void add(Execution execution) {
    if (execution.storesHistory()) {
      current()
          .filter(running -> running.isDisconnected() && !running.isSuperseded())
          .ifPresent(running -> supersede(running, execution));
    }
    pending.add(execution);
    lastArrival = System.nanoTime();
  }

  void setConnected(byte[] client, boolean connected) {
    pending.forEach(execution -> execution.setConnected(client, connected));
  }

  /** The request that is running, or is about to. */
  Optional<Execution> current() {
    return Optional.ofNullable(pending.peek());
  }

  /** Runs the oldest request, on the language's thread, and returns its reply. */
  JsonObject runNext() {
    Execution execution = pending.element();
    try {
      JsonObject reply = execution.isAborted() ? skip(execution) : run(execution);
      return Json.with(reply, "execution_count", count);
    } finally {
      execution.end();
      pending.remove();
    }
  }

  /**
   * The language still sees an aborted request, as the client will not resend its deleted cells.
   */
  private JsonObject skip(Execution execution) {
    language.skip(execution.code("", 0));
    return Json.object("status", "aborted");
  }

  /** Takes in the extension's report of a notebook's cells. */
  void noteCells(JsonObject report) {
    language.noteCells(CellReport.of(report));
  }

  private JsonObject run(Execution execution) {
    try {
      String text = execution.request().code();
      if (execution.storesHistory()) {
        history.add(++count, text);
      }
      Language.Code code = execution.code(text, execution.storesHistory() ? count : 0);
      execution.publish(
          "execute_input", Json.object("code", code.text(), "execution_count", count));
      language.execute(code, execution);
      JsonObject values = evaluate(Json.child(execution.request().content(), "user_expressions"));
      return Json.object(
          "status", "ok", "user_expressions", values, "payload", execution.payload());
    } catch (RuntimeException | Error thrown) {
      return fail(execution, KernelError.of(thrown));
    }
  }

  /** No client shows the running cell's outputs, so the new cell says what it is waiting for. */
  private void supersede(Execution running, Execution next) {
    next.show(new Bundle(running.isAtPrompt() ? PROMPT_STOPPED : STILL_RUNNING));
    pending.stream().filter(Execution::isDisconnected).forEach(Execution::supersede);
  }

  private JsonObject fail(Execution execution, KernelError error) {
    if (execution.stopsOnError()) {
      awaitEndOfBatch(execution);
      // A failure that nobody sees must not abort the cells of the page that has taken over.
      pending.stream()
          .filter(queued -> queued.isDisconnected() || !execution.isDisconnected())
          .forEach(Execution::abort);
    }
    execution.publish("error", error.content());
    return error.reply();
  }

  private void awaitEndOfBatch(Execution execution) {
    for (int gaps = 0; gaps < MAX_GAPS && !execution.isInterrupted(); gaps++) {
      long silence = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastArrival);
      if (silence >= BATCH_GAP_MILLIS) {
        return;
      }
      Threads.sleep(BATCH_GAP_MILLIS - silence);
    }
  }

  private JsonObject evaluate(JsonObject expressions) {
    JsonObject values = new JsonObject();
    for (String name : expressions.keySet()) {
      try {
        Bundle value = language.evaluate(Json.string(expressions, name, ""));
        values.add(name, Json.with(value.content(), "status", "ok"));
      } catch (RuntimeException | Error thrown) {
        values.add(name, KernelError.of(thrown).reply());
      }
    }
    return values;
  }
}
