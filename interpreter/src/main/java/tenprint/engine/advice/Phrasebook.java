package tenprint.engine.advice;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tenprint.engine.spelling.NearWords;
import tenprint.interpreter.Help;

/**
 * How a machine does what other languages do by some word or sign.
 *
 * <p>A table has a row for each topic: its words, an arrow, and pieces of advice between bars. The
 * first piece counts whose words in capitals are all keywords here, so one row serves many
 * machines. A dialect's own table comes first, and may name a shared row by its first word. A row
 * with no advice leaves the topic to the dialect's parser, or to the general hint.
 */
public final class Phrasebook {
  private static final Pattern CAPITALS = Pattern.compile("\\b[A-Z]{2,}+\\$?+(?!=)");

  private final String title;
  private final Set<String> keywords = new HashSet<>();
  private final Map<String, Row> own;
  private final Map<String, Row> shared = rows(ForeignWords.TABLE);

  private record Row(String topic, List<String> pieces) {}

  /**
   * @param title the language's name, as the subject of a sentence
   */
  public Phrasebook(String title, List<Help> keywords, String table) {
    this.title = title;
    keywords.forEach(help -> this.keywords.add(capitals(help.name())));
    own = rows(table);
  }

  /** Whether the machine has a keyword. */
  public boolean has(String keyword) {
    return keywords.contains(capitals(keyword));
  }

  /** The keyword that a mistyped word is closest to. */
  public Optional<String> nearKeyword(String word) {
    return NearWords.nearest(word, keywords.stream().sorted()).findFirst();
  }

  /** Says that the machine lacks a word of another language, and what to write in its place. */
  public Optional<String> lacking(String word) {
    return has(word) ? Optional.empty() : lackingFunction(word);
  }

  /** The same, for a word that is no function here, though it may be a part of some statement. */
  public Optional<String> lackingFunction(String word) {
    String capitals = capitals(word);
    if (!own.containsKey(capitals) && !shared.containsKey(capitals)) {
      return Optional.empty();
    }
    String advice = howTo(capitals).orElse("%help lists the keywords that it has.");
    return Optional.of(title + " has no " + word + ". " + advice);
  }

  /** The advice on a topic, if there is any for this machine. */
  public Optional<String> howTo(String topic) {
    Row general = shared.get(topic);
    Row row = own.getOrDefault(topic, general == null ? null : own.get(general.topic));
    if (row != null) {
      return row.pieces.stream().findFirst();
    }
    return Stream.ofNullable(general)
        .flatMap(found -> found.pieces.stream())
        .filter(this::fits)
        .findFirst();
  }

  private boolean fits(String advice) {
    return CAPITALS.matcher(advice).results().allMatch(word -> has(word.group()));
  }

  private static Map<String, Row> rows(String table) {
    Map<String, Row> rows = new HashMap<>();
    for (String text : table.lines().filter(row -> !row.isBlank()).toList()) {
      String[] sides = text.split(" -> ", 2);
      String[] words = sides[0].split(" ");
      Row row = new Row(words[0], sides.length == 1 ? List.of() : List.of(sides[1].split(" \\| ")));
      Arrays.stream(words).forEach(word -> rows.put(word, row));
    }
    return rows;
  }

  private static String capitals(String word) {
    return word.toUpperCase(Locale.ROOT);
  }
}
