package tenprint.notebook.output;

import tenprint.jupyter.Bundle;
import tenprint.notebook.report.Html;

/** What the printer printed in one cell, within the same limit as the cell's text. */
final class Paper {
  private final StringBuilder sheet = new StringBuilder();
  private final Transcript transcript =
      new Transcript(
          sheet::append, () -> sheet.append("[The rest is left out, but for its end.]\n"));

  void print(String text) {
    transcript.add(text);
  }

  Bundle bundle() {
    transcript.finish();
    String text = sheet.toString();
    return new Bundle(text).withHtml(Html.paper(text));
  }
}
