package tenprint.engine.foreign;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tenprint.interpreter.Dialect;
import tenprint.machine.text.Prose;

/** A listing that does not parse on this machine, and the evidence that it is for another BASIC. */
public final class ForeignListing {
  /** No BASIC of the time took a longer line. */
  private static final int LONGEST_LINE = 1000;

  /** So many lines that do not parse are more than typing mistakes. */
  private static final int MANY_LINES = 5;

  /** A family's habit counts for as much as this many of its keywords. */
  private static final int HABIT_WEIGHT = 2;

  private static final Pattern NUMBERED = Pattern.compile("\\s*\\d");
  private static final Predicate<String> PYTHON =
      Pattern.compile("^\\s*(while|for|if|def) .*:\\s*$").asPredicate();
  private static final Pattern LONG_NAME = Pattern.compile("(?i)\\b[A-Z]\\w+");

  private final Grammar machine;
  private final KeywordSet own;
  private final boolean isNumbered;
  private final List<String> lines;
  private final List<String> badLines;
  private final KeywordFinder finder;
  private final Set<String> used;
  private final List<String> lacking;
  private final List<Dialect> homes;

  private ForeignListing(List<String> rows, Grammar machine, Supplier<List<String>> names) {
    this.machine = machine;
    own = new KeywordSet(machine.keywords());
    List<String> numbered = rows.stream().filter(ForeignListing::isNumbered).toList();
    isNumbered = 2 * numbered.size() >= rows.size();
    lines = isNumbered ? numbered : rows;
    badLines = lines.stream().filter(line -> !machine.isWellFormed(line)).toList();
    finder = new KeywordFinder(lines, isNumbered ? List.of() : names.get());
    used = keywordsIn(lines);
    lacking = used.stream().filter(keyword -> !own.has(keyword)).toList();
    boolean isWhole =
        numbered.isEmpty() || rows.stream().allMatch(ForeignListing::belongsInProgram);
    homes = isWhole ? OtherMachines.parsing(rows, used, machine) : List.of();
  }

  /**
   * What to tell the user of a listing that has failed, unless it may well be this machine's own.
   *
   * @param names the variables and routines that exist, which a cell may use without declaring them
   */
  public static Optional<String> message(
      List<String> rows, Grammar machine, Supplier<List<String>> names) {
    return rows.stream().anyMatch(row -> row.length() > LONGEST_LINE) || machine.parses(rows)
        ? Optional.empty()
        : Optional.of(new ForeignListing(rows, machine, names))
            .filter(ForeignListing::isForeign)
            .map(ForeignListing::describe);
  }

  /** Whether a row starts with a line number. */
  public static boolean isNumbered(String row) {
    return NUMBERED.matcher(row).lookingAt();
  }

  /** Any other row may parse by itself, and yet keep a listing from loading. */
  private static boolean belongsInProgram(String row) {
    return isNumbered(row) || row.strip().matches("(?i)NEW|RUN|LIST");
  }

  /** A typing mistake can make one foreign keyword, and prose can hold many. */
  private boolean isForeign() {
    if (!isNumbered && (Family.UNIVERSAL.containsAll(lacking) || lines.stream().anyMatch(PYTHON))) {
      return false;
    }
    boolean failsOnKeyword = !keywordsIn(badLines).stream().allMatch(own::has);
    if (failsOnKeyword) {
      return !homes.isEmpty()
          || lines.size() > 1
              && (hasHabit() || lacking.size() > 1 && (isNumbered || family().isPresent()));
    }
    long misfits = badLines.stream().filter(line -> !machine.isWellFormed(renamed(line))).count();
    boolean failsWidely = misfits >= MANY_LINES || misfits > 2 && misfits == lines.size();
    return isNumbered && failsWidely && (!homes.isEmpty() || lacking.size() > 1 || hasHabit());
  }

  private String describe() {
    String origin =
        family()
            .map(family -> family.title)
            .orElse(
                homes.size() == 1 && !lacking.isEmpty() ? homes.get(0).title() : "another BASIC");
    String message =
        "This %s seems to be for %s.".formatted(lines.size() > 1 ? "listing" : "line", origin);
    if (!lacking.isEmpty()) {
      message += " This machine lacks " + Prose.list(lacking) + ".";
    }
    if (!homes.isEmpty()) {
      List<String> names = homes.stream().map(Dialect::name).toList();
      String machines = names.size() > 1 ? "machines " : "machine ";
      String outlook = hasHabit() ? ", but it may need its own computer." : ", so try it there.";
      message += " All of it parses on the " + machines + Prose.list(names) + outlook;
    }
    return message;
  }

  /** The family that explains the most keywords, if it explains enough and stands out. */
  private Optional<Family> family() {
    long telling = used.stream().filter(keyword -> !Family.UNIVERSAL.contains(keyword)).count();
    List<Family> fitting =
        Arrays.stream(Family.values())
            .filter(family -> showsHabit(family) || explainsLack(family))
            .filter(family -> 3 * explained(family) >= 2 * telling)
            .sorted(Comparator.comparingLong(this::score).reversed())
            .toList();
    return fitting.stream().findFirst().filter(best -> score(best) > 1 || fitting.size() == 1);
  }

  private long score(Family family) {
    return explained(family) + (family.hasHabitIn(lines) ? HABIT_WEIGHT : 0);
  }

  private long explained(Family family) {
    return used.stream().filter(family.keywords::contains).count();
  }

  private boolean explainsLack(Family family) {
    return lacking.stream().anyMatch(family.keywords::contains);
  }

  private boolean hasHabit() {
    return Arrays.stream(Family.values()).anyMatch(this::showsHabit);
  }

  /** To have no line numbers is a habit too, but by itself it shows nothing. */
  private boolean showsHabit(Family family) {
    return isNumbered && family.hasHabitIn(lines);
  }

  /** A beginner's SCORE may hold the keyword OR in every line, and is still one mistake. */
  private String renamed(String line) {
    return LONG_NAME
        .matcher(line)
        .replaceAll(word -> finder.in(word.group()).isEmpty() ? "Q" : word.group());
  }

  private Set<String> keywordsIn(List<String> someLines) {
    return someLines.stream()
        .flatMap(line -> finder.in(line).stream())
        .map(KeywordFinder.Use::keyword)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
