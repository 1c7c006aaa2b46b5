package tenprint.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Help;
import tenprint.interpreter.Interpreter;
import tenprint.machine.Fault;

/** The help on a machine's keywords and on the magics, as plain text. */
final class Manual {
  private static final int WIDTH = 80;
  private static final int INDENT = 4;

  private final List<Help> keywords;

  Manual(Interpreter basic) {
    keywords = basic.keywords();
  }

  String contents(Dialect dialect) {
    List<String> sections = new ArrayList<>();
    sections.add(dialect.title() + ". %help WORD explains a keyword or a magic.\n");
    for (Help.Kind kind : Help.Kind.values()) {
      List<String> names =
          keywords.stream().filter(help -> help.kind() == kind).map(Help::name).distinct().toList();
      if (!names.isEmpty()) {
        sections.add(section(kind.name().charAt(0) + lowerCase(kind).substring(1) + "s", names));
      }
    }
    sections.add(section("Magics", Magics.names()));
    return String.join("\n", sections).stripTrailing();
  }

  /** All that is known of a keyword, which may be both a statement and a function. */
  Optional<String> page(String word) {
    List<String> pages =
        keywords.stream()
            .filter(help -> bare(help.name()).equalsIgnoreCase(bare(word)))
            .map(Manual::page)
            .toList();
    return pages.isEmpty() ? Optional.empty() : Optional.of(String.join("\n\n", pages));
  }

  /** The page of a keyword or a magic, with or without its {@code $} or {@code %}. */
  String require(String word) {
    return page(word)
        .or(() -> page(word + "$"))
        .or(() -> page(word + "%"))
        .or(() -> Magics.named(word).map(Magic::description))
        .or(() -> Magics.named("%" + word).map(Magic::description))
        .or(() -> Magics.named("%%" + word).map(Magic::description))
        .orElseThrow(
            () ->
                new Fault(
                    "Unknown word",
                    Table.shorten(word) + " is no keyword of this machine. %help lists them."));
  }

  /**
   * The longest keyword that covers a position in text without spaces, such as {@code FORI=1TO9}.
   */
  Optional<String> pageAround(String text, int position) {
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

  static String lowerCase(Enum<?> kind) {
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
