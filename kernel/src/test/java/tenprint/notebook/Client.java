package tenprint.notebook;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import tenprint.interpreter.Dialect;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Comm;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.KernelError;
import tenprint.jupyter.Language.Code;

/** Runs cells in process, and keeps their outputs as a notebook would. */
final class Client implements Frontend {
  /** Stands among the answers for the user's interrupt. */
  static final String INTERRUPT = "^C";

  final Notebook notebook;
  final Queue<String> answers = new ArrayDeque<>();
  final List<Bundle> bundles = new ArrayList<>();
  KernelError error;

  /** Text as it is; a display in angle brackets, by its plain form; a prompt in braces. */
  private final List<String> outputs = new ArrayList<>();

  private final StringBuilder printed = new StringBuilder();
  private boolean interrupted;
  private Runnable onInterrupt = () -> {};

  Client(Dialect dialect, Path folder) {
    notebook = new Notebook(dialect, folder);
  }

  String run(String text) {
    return run(new Code(text, Optional.empty(), List.of()));
  }

  String run(String text, String cellId, String... deletedCells) {
    return run(new Code(text, Optional.of(cellId), List.of(deletedCells)));
  }

  String soFar() {
    return String.join("", outputs);
  }

  /** The last cell's text alone. */
  String printed() {
    return printed.toString();
  }

  void interrupt() {
    interrupted = true;
    onInterrupt.run();
  }

  @Override
  public void print(String text) {
    outputs.add(text);
    printed.append(text);
  }

  @Override
  public void show(Bundle bundle) {
    newDisplay().show(bundle);
  }

  @Override
  public Display newDisplay() {
    return new Display() {
      private int index = -1;

      @Override
      public void show(Bundle bundle) {
        if (index < 0) {
          index = outputs.size();
          outputs.add("");
        }
        outputs.set(index, "<" + bundle.form("text/plain") + ">");
        bundles.add(bundle);
      }

      @Override
      public boolean offer(Supplier<Bundle> maker) {
        if (!interrupted) {
          show(maker.get());
        }
        return !interrupted;
      }
    };
  }

  @Override
  public Comm openComm(String target, String version, JsonObject data, Comm.Receiver receiver) {
    throw new UnsupportedOperationException("Comms are tested with real clients.");
  }

  @Override
  public boolean canAsk() {
    return !answers.isEmpty();
  }

  @Override
  public Optional<String> ask(String prompt) {
    outputs.add("{" + prompt + "}");
    if (INTERRUPT.equals(answers.peek())) {
      interrupt();
    }
    return Optional.of(answers.remove()).filter(answer -> !interrupted);
  }

  @Override
  public void await(BooleanSupplier condition) {
    throw new UnsupportedOperationException("The debugger is tested with real clients.");
  }

  @Override
  public void runTasksThrough(Executor cell) {}

  @Override
  public boolean isInterrupted() {
    return interrupted;
  }

  @Override
  public void onInterrupt(Runnable action) {
    onInterrupt = action;
  }

  private String run(Code code) {
    outputs.clear();
    printed.setLength(0);
    bundles.clear();
    error = null;
    try {
      notebook.execute(code, this);
    } catch (KernelError e) {
      error = e;
      outputs.add("!" + e.name());
    }
    interrupted = false;
    onInterrupt = () -> {};
    return soFar();
  }
}
