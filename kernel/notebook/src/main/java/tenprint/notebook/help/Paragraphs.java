package tenprint.notebook.help;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Wraps plain text, which clients show in a fixed font and may not wrap themselves. */
final class Paragraphs {
  static final int WIDTH = 80;

  private Paragraphs() {}

  /** Wraps each paragraph. Blank lines part them. */
  static String wrap(String text) {
    return Arrays.stream(text.split("\n\n"))
        .map(paragraph -> wrap(List.of(paragraph.split("\\s+")), WIDTH))
        .collect(Collectors.joining("\n\n"));
  }

  static String wrap(List<String> words, int width) {
    StringBuilder text = new StringBuilder();
    for (String word : words) {
      int column = text.length() - text.lastIndexOf("\n") - 1;
      text.append(column == 0 ? "" : column + word.length() >= width ? "\n" : " ").append(word);
    }
    return text.toString();
  }
}
