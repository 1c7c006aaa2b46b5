package tenprint.notebook.cell;

import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import tenprint.debugger.Debuggee;
import tenprint.debugger.Debugger;
import tenprint.debugger.TextCache;
import tenprint.interpreter.Interpreter;
import tenprint.interpreter.Observer;
import tenprint.machine.Clock;

/** A notebook as its debugger sees it. The debugger is created at its first request. */
public final class Debugging implements Debuggee {
  private final Session session;
  private final TextCache cells = new TextCache();
  private Debugger debugger;
  private Observer observer;
  private Run run;

  Debugging(Session session) {
    this.session = session;
  }

  public JsonObject answer(JsonObject request, Consumer<JsonObject> events) {
    if (debugger == null) {
      debugger = new Debugger(this);
    }
    return debugger.answer(request, events);
  }

  /** A cell's lines may be debugged long after it ran. */
  void remember(String origin, String text) {
    cells.put(origin, text);
  }

  void begin(Run starting) {
    run = starting;
    watch(observer);
  }

  void end() {
    if (run != null && debugger != null) {
      debugger.runEnded();
    }
    run = null;
  }

  @Override
  public Interpreter basic() {
    return session.machine().basic();
  }

  @Override
  public Clock clock() {
    return session.machine().peripherals().clock();
  }

  @Override
  public Optional<String> cellText(String origin) {
    return cells.get(origin);
  }

  @Override
  public void watch(Observer watcher) {
    observer = watcher;
    if (run != null) {
      run.watch(watcher);
    }
  }

  @Override
  public void showOutputs() {
    run.outputs().showAllSoFar();
  }

  @Override
  public void waitUntil(BooleanSupplier resumed) {
    run.outputs().waitUntil(resumed);
  }
}
