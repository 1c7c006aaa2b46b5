package tenprint.notebook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Help;
import tenprint.interpreter.Interpreter;

/** The help on a machine's keywords, as plain text. */
public final class Manual {
  private static final int WIDTH = 80;
  private static final int INDENT = 4;

  private final List<Help> keywords;

  public Manual(Interpreter basic) {
    keywords = basic.keywords();
  }

  public String contents(Dialect dialect, List<String> magics) {
    List<String> sections = new ArrayList<>();
    sections.add(dialect.title() + ". %help WORD explains a keyword or a magic.\n");
    for (Help.Kind kind : Help.Kind.values()) {
      List<String> names =
          keywords.stream().filter(help -> help.kind() == kind).map(Help::name).distinct().toList();
      if (!names.isEmpty()) {
        sections.add(section(kind.name().charAt(0) + lowerCase(kind).substring(1) + "s", names));
      }
    }
    sections.add(section("Magics", magics));
    return String.join("\n", sections).stripTrailing();
  }

  /** A keyword's help. It has two parts if the keyword is both a statement and a function. */
  public Optional<String> page(String word) {
    List<String> pages =
        keywords.stream()
            .filter(help -> bare(help.name()).equalsIgnoreCase(bare(word)))
            .map(Manual::page)
            .toList();
    return pages.isEmpty() ? Optional.empty() : Optional.of(String.join("\n\n", pages));
  }

  /**
   * The longest keyword that covers a position in text without spaces, such as {@code FORI=1TO9}.
   */
  public Optional<String> pageAround(String text, int position) {
    String longest = "";
    for (Help help : keywords) {
      String name = bare(help.name());
      for (int start = Math.max(0, position - name.length()); start <= position; start++) {
        if (name.length() > longest.length()
            && text.regionMatches(true, start, name, 0, name.length())) {
          longest = name;
        }
      }
    }
    return longest.isEmpty() ? Optional.empty() : page(longest);
  }

  public static String lowerCase(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static String page(Help help) {
    String example = help.example().isBlank() ? "" : "\nExample:\n" + help.example().indent(INDENT);
    String meaning = wrap(List.of(help.meaning().split(" ")), WIDTH);
    return (help.syntax() + "\n\n" + meaning + "\n" + example).stripTrailing();
  }

  /** Some machines' keywords include their opening bracket. */
  private static String bare(String name) {
    return name.length() > 1 && name.endsWith("(") ? name.substring(0, name.length() - 1) : name;
  }

  private static String section(String heading, List<String> words) {
    return heading + "\n" + wrap(words, WIDTH - INDENT).indent(INDENT);
  }

  private static String wrap(List<String> words, int width) {
    StringBuilder text = new StringBuilder();
    for (String word : words) {
      int column = text.length() - text.lastIndexOf("\n") - 1;
      text.append(column == 0 ? "" : column + word.length() >= width ? "\n" : " ").append(word);
    }
    return text.toString();
  }
}
