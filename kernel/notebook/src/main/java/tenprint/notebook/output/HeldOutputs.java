package tenprint.notebook.output;

import java.util.ArrayList;
import java.util.List;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Frontend;

/**
 * Keeps a played cell's text back while its live view shows that text anyway. Other outputs wait
 * only behind text, so they all come in the usual order.
 */
final class HeldOutputs {
  private final Frontend frontend;
  private final List<Runnable> waiting = new ArrayList<>();
  private boolean holding;

  HeldOutputs(Frontend frontend) {
    this.frontend = frontend;
  }

  void hold() {
    holding = true;
  }

  void release() {
    holding = false;
    waiting.forEach(Runnable::run);
    waiting.clear();
  }

  void print(String text) {
    if (holding) {
      waiting.add(() -> frontend.print(text));
    } else {
      frontend.print(text);
    }
  }

  void show(Bundle bundle) {
    if (waiting.isEmpty()) {
      frontend.show(bundle);
    } else {
      waiting.add(() -> frontend.show(bundle));
    }
  }
}
