package tenprint.engine.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tenprint.interpreter.Help;

/** Finds the keywords of any BASIC in a listing whose own BASIC is unknown. */
final class KeywordFinder {
  static final Set<String> KNOWN = Family.allKeywords().collect(Collectors.toSet());

  /**
   * Tenprint's machines add many short, common words, which count only where a name would not do.
   */
  private static final Set<String> MACHINES_OWN =
      OtherMachines.names(Help.Kind.STATEMENT, Help.Kind.FUNCTION);

  /** The keywords that are looked for inside a run of letters, the longest first. */
  private static final Pattern RUN_TOGETHER =
      Pattern.compile(
          Family.allKeywords()
              .filter(keyword -> keyword.length() > 2 || Family.UNIVERSAL.contains(keyword))
              .distinct()
              .sorted(Comparator.comparing(String::length).reversed())
              .map(keyword -> keyword.replace(" ", "").replace("$", "\\$"))
              .collect(Collectors.joining("|")));

  static final String NAME = "[A-Z][\\w.]*[$%]?";
  static final String START = "(?:^[\\s\\d]*|:|THEN|ELSE)\\s*";
  private static final Pattern STATEMENT_START = Pattern.compile(START + "$");
  private static final Pattern WORD = Pattern.compile("PR#|@|" + NAME);
  private static final Pattern SHORT_NAME = Pattern.compile("[\\d.]*([A-Z]\\w?[$%]?[\\d.]*)?");
  private static final Pattern NOT_ASCII = Pattern.compile("[^ -~]");
  private static final Pattern UNREAD =
      Pattern.compile(
          "\"[^\"]*\"?|'.*|(?<![A-Z])(REM.*|DATA(\"[^\"]*\"|[^:])*+)|&H?[\\dA-F]+"
              + "|\\bFOR +[A-Z]+ +AS\\b");
  private static final Pattern WITHOUT_BLANKS =
      Pattern.compile("(?<![A-Z])(FOR[A-Z]\\w?%?=\\S+TO|IF[A-Z]\\w?[$%]?[=<>(]|PRINT(TAB|CHR))");
  private static final Pattern PROCEDURE = Pattern.compile("\\bDEF ?PROC");

  private final DeclaredNames names;
  private final boolean isCrunched;
  private final boolean hasProcedures;

  /** A keyword in capitals, and where it stands in its line. */
  record Use(String keyword, int start, int end) {}

  KeywordFinder(List<String> lines, Collection<String> otherNames) {
    List<String> code = lines.stream().map(KeywordFinder::code).toList();
    isCrunched = code.stream().anyMatch(WITHOUT_BLANKS.asPredicate());
    hasProcedures = code.stream().anyMatch(PROCEDURE.asPredicate());
    names = new DeclaredNames(lines, otherNames);
  }

  /** A line in capitals, with its strings, remarks and data blanked out. */
  static String code(String line) {
    String ascii =
        NOT_ASCII.matcher(line).replaceAll(KeywordFinder::blanked).toUpperCase(Locale.ROOT);
    return UNREAD.matcher(ascii).replaceAll(KeywordFinder::blanked);
  }

  static boolean opensStatement(String code, int at) {
    return STATEMENT_START.matcher(code.substring(0, at)).find();
  }

  List<Use> in(String line) {
    String code = code(line);
    List<MatchResult> words = WORD.matcher(code).results().toList();
    List<Use> uses = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      MatchResult word = words.get(at);
      MatchResult next = words.get(Math.min(at + 1, words.size() - 1));
      String pair = word.group() + " " + next.group();
      if (KNOWN.contains(pair) && line.substring(word.end(), next.start()).isBlank()) {
        uses.add(new Use(pair, word.start(), next.end()));
        at++;
      } else if (!names.has(word.group())) {
        uses.addAll(within(word.group(), word.start(), code));
      }
    }
    return uses;
  }

  /** Many old listings save memory by leaving out the blanks: IFA=1THENSYS49152. */
  private List<Use> within(String word, int start, String code) {
    if (KNOWN.contains(word)
        || MACHINES_OWN.contains(word)
            && (opensStatement(code, start) || code.startsWith("(", start + word.length()))) {
      return List.of(new Use(word, start, start + word.length()));
    }
    if (hasProcedures && word.matches("(DEF)?PROC.*")) {
      return List.of(new Use("PROC", start, start + word.length()));
    }
    boolean maySplit =
        (isCrunched || word.matches("[A-Z]+\\d+"))
            && Arrays.stream(RUN_TOGETHER.split(word)).allMatch(SHORT_NAME.asMatchPredicate());
    return RUN_TOGETHER
        .matcher(maySplit ? word : "")
        .results()
        .map(part -> new Use(spaced(part.group()), start + part.start(), start + part.end()))
        .toList();
  }

  private static String spaced(String keyword) {
    return KNOWN.stream()
        .filter(known -> known.replace(" ", "").equals(keyword))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** The keyword that opens a remark or data is kept, since a machine may lack it. */
  private static String blanked(MatchResult unread) {
    String text = unread.group();
    String kept = text.startsWith("REM") ? "REM" : text.startsWith("DATA") ? "DATA" : "";
    return kept + " ".repeat(text.length() - kept.length());
  }
}
