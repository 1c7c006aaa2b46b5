package tenprint.notebook.help;

import java.util.List;

/**
 * One piece of help: a keyword's, a magic's or a topic's.
 *
 * @param text what it explains, already wrapped
 * @param cells its example, which runs on a fresh machine; none if it has no example
 */
public record Page(String text, List<String> cells) {
  private static final int INDENT = 4;

  /** A blank line parts the cells of an example. */
  static Page of(String text, String example) {
    return new Page(text, example.isBlank() ? List.of() : List.of(example.split("\n\n")));
  }

  public String withExample() {
    StringBuilder page = new StringBuilder(text + "\n");
    for (int i = 0; i < cells.size(); i++) {
      page.append(block(i == 0 ? "Example:" : "Then, in another cell:", cells.get(i)));
    }
    return page.toString().stripTrailing();
  }

  /** The page, followed by what its example printed, if anything. */
  public String withOutput(String printed) {
    return printed.isBlank()
        ? withExample()
        : (withExample() + "\n" + block("Output:", printed)).stripTrailing();
  }

  private static String block(String heading, String lines) {
    return "\n" + heading + "\n" + lines.stripTrailing().indent(INDENT);
  }
}
