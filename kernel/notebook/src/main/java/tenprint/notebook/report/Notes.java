package tenprint.notebook.report;

import java.util.List;
import tenprint.interpreter.Outcome;
import tenprint.interpreter.Place;
import tenprint.jupyter.Bundle;
import tenprint.machine.Clock;
import tenprint.machine.Keyboard;
import tenprint.machine.Speaker;
import tenprint.notebook.source.Script;

/** Tenprint's own remarks, which are never mixed into a program's text. */
public final class Notes {
  public static final String SOUND_CUT =
      "The sound is cut off at " + Speaker.MAX_SECONDS + " seconds.";

  private Notes() {}

  /** Where and why a program paused. */
  public static String paused(Outcome.Pause pause) {
    String where = pause.place().map(Notes::where).orElse("");
    return switch (pause.reason()) {
      case INTERRUPT -> "Interrupted" + where + ".";
      case TIME_UP -> "Paused" + where + ": its time is up.";
      case NO_KEYS ->
          "Paused"
              + where
              + ": the program has watched the keyboard for "
              + Keyboard.PATIENCE / Clock.SECOND
              + " machine seconds, and no key came.";
    };
  }

  /** Such as "1 line" or "2 lines". */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /**
   * Names lines of the running cell that were left undone.
   *
   * @param indexes in order, from 0; there is at least one
   */
  public static String skipped(Script script, List<Integer> indexes) {
    int first = indexes.get(0);
    String text = Excerpt.of(script.typed().get(first).strip());
    return indexes.size() == 1
        ? "Line " + (first + 1) + " of this cell did not run: " + text
        : "Lines "
            + (first + 1)
            + " to "
            + (indexes.get(indexes.size() - 1) + 1)
            + " of this cell did not run. The first is: "
            + text;
  }

  static String where(Place place) {
    return place.isNumbered() ? " in line " + place.lineNumber() : "";
  }

  /** A note that also puts its cell's text in a scrolling box. */
  public static Bundle afterFlood(String text) {
    return new Bundle(text).withHtml(Html.SCROLL_CELLS_TEXT + Html.quiet(text));
  }

  public static Bundle bundle(String text) {
    return new Bundle(text).withHtml(Html.quiet(text));
  }
}
