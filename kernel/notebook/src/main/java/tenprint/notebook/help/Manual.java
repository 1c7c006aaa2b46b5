package tenprint.notebook.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tenprint.engine.spelling.NearWords;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Help;
import tenprint.interpreter.Interpreter;

/** The help on a machine's keywords, as plain text. */
public final class Manual {
  private static final int MOST_SUGGESTIONS = 6;
  private static final int SHORTEST_START = 3;
  private static final int INDENT = 4;

  private final List<Help> keywords;

  public Manual(Interpreter basic) {
    keywords = basic.keywords();
  }

  public String contents(Dialect dialect, List<String> magics) {
    List<String> sections = new ArrayList<>();
    sections.add(dialect.title() + ". %help WORD explains a keyword, a topic or a magic.\n");
    sections.add(section("Topics", Topic.names()));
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
    String text = pages(word).stream().map(Page::withExample).collect(Collectors.joining("\n\n"));
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  /** The pages on a keyword, which may be named without its {@code $}, {@code %} or {@code !}. */
  public List<Page> pagesWithAnySuffix(String word) {
    return Stream.of("", "$", "%", "!")
        .map(suffix -> pages(word + suffix))
        .filter(pages -> !pages.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * What an unknown word may have meant: names that are spelt nearly like it, names that start like
   * it, and keywords whose description uses it.
   */
  public List<String> nearest(String word, List<String> magics) {
    List<String> names = new ArrayList<>(keywords.stream().map(help -> bare(help.name())).toList());
    names.addAll(Topic.names());
    names.addAll(magics);
    Stream<String> alike = names.stream().filter(name -> startAlike(name, word));
    Stream<String> described =
        keywords.stream().filter(help -> mentions(help, word)).map(help -> bare(help.name()));
    return Stream.of(NearWords.nearest(word, names.stream()), alike, described)
        .flatMap(Function.identity())
        .distinct()
        .limit(MOST_SUGGESTIONS)
        .toList();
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

  private List<Page> pages(String word) {
    return keywords.stream()
        .filter(help -> bare(help.name()).equalsIgnoreCase(bare(word)))
        .map(
            help ->
                Page.of(help.syntax() + "\n\n" + Paragraphs.wrap(help.meaning()), help.example()))
        .toList();
  }

  private static boolean startAlike(String name, String word) {
    int length = Math.min(name.length(), word.length());
    return length >= SHORTEST_START && name.regionMatches(true, 0, word, 0, length);
  }

  private static boolean mentions(Help help, String word) {
    String words = " " + help.meaning().toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", " ");
    return word.length() > SHORTEST_START && words.contains(" " + word.toLowerCase(Locale.ROOT));
  }

  /** Some machines' keywords include their opening bracket. */
  private static String bare(String name) {
    return name.length() > 1 && name.endsWith("(") ? name.substring(0, name.length() - 1) : name;
  }

  private static String section(String heading, List<String> words) {
    return heading + "\n" + Paragraphs.wrap(words, Paragraphs.WIDTH - INDENT).indent(INDENT);
  }
}
