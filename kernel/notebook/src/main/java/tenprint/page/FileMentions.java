package tenprint.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tenprint.page.FileStatement.Use;

/**
 * The files that a listing speaks of. It is read as text and not run, since a game may never end,
 * and may open a level's file only for a good player. A name may have {@code *} for any letters.
 */
final class FileMentions {
  private static final Pattern REMARK = Pattern.compile("(?i)(?<![A-Z])REM|'");
  private static final Pattern FILES_REMARK = Pattern.compile("(?i)[\\s\\d]*(REM|')\\s*FILES:");
  private static final Pattern BOUNDARY = Pattern.compile("(?i)^\\s*\\d+|:|THEN|ELSE");
  private static final Pattern DATA = Pattern.compile("(?i)DATA|D\\.");

  private final List<Fragment> statements = new ArrayList<>();
  private final List<String> declared = new ArrayList<>();

  FileMentions(String listing) {
    for (Fragment row : listing.lines().map(Fragment::of).toList()) {
      statements.addAll(row.before(REMARK).split(BOUNDARY));
      row.after(FILES_REMARK).ifPresent(names -> declared.addAll(items(names)));
    }
  }

  /** The names that follow {@code REM FILES:}. */
  List<String> declared() {
    return declared;
  }

  List<FileStatement> reads() {
    return fileStatements().filter(statement -> statement.use() != Use.WRITE).toList();
  }

  /** Whether the program itself makes the file that a statement reads. */
  boolean writes(FileStatement read) {
    return fileStatements()
        .filter(statement -> statement.use() == Use.WRITE)
        .anyMatch(write -> write.name().text().equalsIgnoreCase(read.name().text()));
  }

  /**
   * The names that an expression may give. A variable in it stands for any letters, for whatever
   * the listing assigns to it, and for each item of the listing's DATA.
   */
  List<String> namesFor(Fragment expression) {
    List<String> names = new ArrayList<>(List.of(pattern(expression)));
    List<Fragment> unknown =
        expression.split('+').stream().filter(term -> term.string().isEmpty()).toList();
    if (unknown.size() == 1) {
      valuesOf(unknown.get(0)).forEach(value -> names.add(names.get(0).replace("*", value)));
    }
    return names;
  }

  private Stream<String> valuesOf(Fragment term) {
    String variable = Pattern.quote(term.text().replaceFirst("\\(.*", ""));
    Pattern assignment = Pattern.compile("(?i)(LET\\s*)?" + variable + "\\s*(\\([^=]*\\))?\\s*=");
    return Stream.concat(
        following(assignment).map(FileMentions::pattern),
        following(DATA).flatMap(data -> items(data).stream()));
  }

  private Stream<Fragment> following(Pattern start) {
    return statements.stream().flatMap(statement -> statement.after(start).stream());
  }

  private Stream<FileStatement> fileStatements() {
    return statements.stream().map(FileStatement::of).flatMap(Optional::stream);
  }

  private static String pattern(Fragment expression) {
    return expression.split('+').stream()
        .map(term -> term.string().orElse("*"))
        .collect(Collectors.joining());
  }

  private static List<String> items(Fragment list) {
    return list.split(',').stream().map(item -> item.string().orElse(item.text())).toList();
  }
}
