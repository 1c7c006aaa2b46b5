package tenprint.notebook.cell;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Comm;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Language.Code;
import tenprint.notebook.source.Origins;

/** Runs an example of the help on a spare machine, and keeps what it shows. */
final class Demonstration implements Frontend {
  /** What an example gets at a prompt for which it has queued nothing. */
  private static final String ANSWER = "1";

  private final StringBuilder text = new StringBuilder();
  private final List<Bundle> media = new ArrayList<>();

  Demonstration(Session spare, List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      Code code = new Code(cells.get(i), Optional.empty(), List.of());
      new Cell(spare, this, Origins.ofCell("example " + i)).execute(code);
    }
  }

  /** What was printed, with any notes in their places. */
  String text() {
    return text.toString();
  }

  /** The pictures and the sound. */
  List<Bundle> media() {
    return media;
  }

  @Override
  public void print(String printed) {
    text.append(printed);
  }

  @Override
  public void show(Bundle bundle) {
    if (bundle.form("image/png").isEmpty() && !bundle.form("text/html").startsWith("<audio")) {
      boolean isInLine = !text.isEmpty() && text.charAt(text.length() - 1) != '\n';
      print((isInLine ? "\n" : "") + bundle.form("text/plain") + "\n");
    } else {
      media.add(bundle);
    }
  }

  @Override
  public Display newDisplay() {
    return new Display() {
      private Bundle shown;

      @Override
      public void show(Bundle bundle) {
        media.remove(shown);
        media.add(bundle);
        shown = bundle;
      }

      @Override
      public boolean offer(Supplier<Bundle> maker) {
        show(maker.get());
        return true;
      }
    };
  }

  @Override
  public boolean canAsk() {
    return true;
  }

  @Override
  public Optional<String> ask(String prompt) {
    print(prompt + ANSWER + "\n");
    return Optional.of(ANSWER);
  }

  @Override
  public Comm openComm(String target, String version, JsonObject data, Comm.Receiver receiver) {
    throw new IllegalStateException("No example uses %play.");
  }

  @Override
  public void await(BooleanSupplier condition) {
    throw new IllegalStateException("No example is debugged.");
  }

  @Override
  public void runTasksThrough(Executor cell) {}

  /** Every example ends within a moment. */
  @Override
  public boolean isInterrupted() {
    return false;
  }

  @Override
  public void onInterrupt(Runnable action) {}
}
