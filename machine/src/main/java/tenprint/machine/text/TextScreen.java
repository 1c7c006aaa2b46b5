package tenprint.machine.text;

import java.util.stream.IntStream;
import tenprint.machine.Chart;
import tenprint.machine.Peripherals;
import tenprint.machine.Teletype;
import tenprint.machine.chart.Grid;

/**
 * A scrolling terminal of 80 columns by 25 rows. Control codes act on the screen; of them, only
 * line feeds and tabs reach the teletype.
 */
public final class TextScreen {
  private static final char ESCAPE = 27;

  private final TextGrid grid;
  private final Teletype teletype;
  private final EscapeSequence sequence;

  public TextScreen(Peripherals peripherals) {
    teletype = peripherals.teletype();
    grid = new TextGrid(peripherals.monitor());
    sequence = new EscapeSequence(grid, peripherals.monitor());
    peripherals.monitor().connect(grid::picture, (x, y) -> TextGrid.PAPER);
    peripherals.monitor().addChart("font", TextScreen::fontChart);
  }

  public void print(String text) {
    String transcript = show(text);
    if (!transcript.isEmpty()) {
      teletype.print(transcript);
    }
  }

  /** Asks for a line, and shows the answer where the cursor is. */
  public String readLine() {
    String answer = teletype.readLine(new GridEditor(grid));
    show(answer + "\n");
    return answer;
  }

  public void clear() {
    grid.clear();
  }

  /** Shows text, and gives back what belongs in the transcript: as a rule, the very same string. */
  private String show(String text) {
    StringBuilder kept = null;
    int uncopied = 0;
    for (int at = 0; at < text.length(); ) {
      int character = text.codePointAt(at);
      if (!show(character)) {
        kept = (kept == null ? new StringBuilder() : kept).append(text, uncopied, at);
        uncopied = at + 1;
      }
      at += Character.charCount(character);
    }
    return kept == null ? text : kept.append(text, uncopied, text.length()).toString();
  }

  /** Shows a character, and says whether it belongs in the transcript. */
  private boolean show(int character) {
    if (sequence.isOpen() && sequence.takes(character)) {
      return false;
    }
    if (Character.isISOControl(character)) {
      obey(character);
      return character == '\n' || character == '\t';
    }
    grid.put(character);
    return true;
  }

  private static Chart fontChart() {
    Font font = Font.standard();
    IntStream codes = font.codePoints().stream().mapToInt(Integer::intValue);
    return new Chart(
        Grid.ofGlyphs(codes, font.height(), font::row), "The font, by Unicode's numbers.");
  }

  private void obey(int control) {
    switch (control) {
      case '\n' -> grid.newLine();
      case '\r' -> grid.carriageReturn();
      case '\t' -> grid.tab();
      case '\b' -> grid.backspace();
      case '\f' -> grid.clear();
      case ESCAPE -> sequence.open();
      default -> {}
    }
  }
}
