package tenprint.engine.advice.hints;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tenprint.engine.advice.Language;
import tenprint.engine.advice.Phrasebook;
import tenprint.interpreter.Place;

/**
 * The hint for an error in one line, if it comes from a known mistake or a word of another
 * language.
 */
public final class MistakeHints {
  /** A longer line gets no hint. */
  public static final int LONGEST_LINE = 300;

  private static final Pattern NUMBER = Pattern.compile("\\s*(\\d+\\s*)?");
  private static final Pattern SUM =
      Pattern.compile("\\s*\\d+\\s*(\\.\\d|[-+*/^x×]+\\s*[\\w(.])[^\"=:]*");
  private static final Pattern VALUE =
      Pattern.compile(
          "(?i)[A-Z]\\$?|([(\"]|[A-Z]\\w*\\$? *[-+*/^]|(SQR|INT|ABS|LEN|SIN|COS|RND)\\()[^=:]*");
  private static final String QUOTED_NUMBER = "[^$]*= *\"[\\d.]+\".*";
  private static final String BARE_WORDS =
      "(?i)ELSE|MOD|PI|TRUE|FALSE|DIV|XOR|INKEY\\$|TIMER|USING|RANDOM";
  private static final Pattern WORD = Pattern.compile("(?i)(?<![\\w.$])[A-Z]\\w*\\$?");

  private final Phrasebook phrasebook;
  private final Predicate<String> parses;
  private final Language language;
  private final String whole;
  private final String number;
  private final TypedLine line;
  private final int mark;

  /**
   * @param place the error's, in the line as it was typed
   * @param parses whether another text would have no syntax error in the line's place
   */
  public MistakeHints(Language language, Place place, Predicate<String> parses) {
    phrasebook = language.phrasebook();
    this.language = language;
    this.parses = parses;
    whole = place.text().length() <= LONGEST_LINE ? place.text().stripTrailing() : "";
    Matcher lead = NUMBER.matcher(whole);
    number = lead.lookingAt() ? lead.group() : "";
    line = TypedLine.of(whole.substring(number.length()));
    mark = Math.max(0, Math.min(place.start() - number.length(), line.text().length()));
  }

  /** For a line that cannot be read. */
  public Optional<String> onSyntax() {
    return repair().or(this::guess);
  }

  /** The hint for a line that no repair mends. */
  public Optional<String> guess() {
    return sum().or(() -> habit(KnownMistakes.HABITS)).or(this::onType).or(this::bareValue);
  }

  /** For a line that mixes strings and numbers. */
  public Optional<String> onType() {
    for (Mistake mistake : KnownMistakes.MISMATCHES) {
      if (isMarked(mistake)
          && !namesVariable(mistake)
          && !line.text().matches(QUOTED_NUMBER)
          && !assignsKeyword()) {
        return Optional.of(
            advice(mistake, line.replace(mistake.pattern(), mistake.repairs().get(0))));
      }
    }
    return habit(KnownMistakes.MISMATCHED_HABITS).or(this::foreignWord);
  }

  /** 2+3 is line 2. */
  private Optional<String> sum() {
    String printed = "PRINT " + whole.strip();
    return SUM.matcher(whole).matches() && parses.test(printed)
        ? Optional.of(
            "A number at the start of a line is taken for a line number. To work out the sum, write: "
                + printed)
        : Optional.empty();
  }

  /** A Python notebook shows the value of a cell's last line. */
  private Optional<String> bareValue() {
    String printed = number + "PRINT " + line.text();
    boolean isValue = VALUE.matcher(line.code()).matches() || isVariable(line.text());
    return isValue && parses.test(printed)
        ? Optional.of("A value by itself is no statement. To see it, write: " + printed.strip())
        : Optional.empty();
  }

  /** The hint, if small repairs make the line parse. Its mistakes are mended in turn. */
  public Optional<String> repair() {
    TypedLine mended = line;
    Mistake first = null;
    for (Mistake mistake : KnownMistakes.REPAIRABLE) {
      for (String repair : mistake.repairs()) {
        for (TypedLine base : mended == line ? List.of(line) : List.of(line, mended)) {
          TypedLine tried = base.replace(mistake.pattern(), repair);
          Optional<TypedLine> sound = tried == base ? Optional.empty() : parsing(tried);
          if (sound.isPresent()) {
            return Optional.of(advice(base == line ? mistake : first, sound.get()));
          }
        }
      }
      TypedLine next = mended.replace(mistake.pattern(), mistake.repairs().get(0));
      first = first == null && next != mended ? mistake : first;
      mended = next;
    }
    return Optional.empty();
  }

  /** Atari BASIC takes only capitals, which one who writes Python will also have to mend. */
  private Optional<TypedLine> parsing(TypedLine tried) {
    return Stream.of(tried, tried.inCapitals())
        .filter(form -> parses.test(number + form.text()))
        .findFirst();
  }

  /** In A$=TOTAL, the word may be a variable, or one that lacks its $. It is then no text. */
  private boolean namesVariable(Mistake mistake) {
    return mistake
        .pattern()
        .matcher(line.code())
        .results()
        .map(match -> match.group(2))
        .anyMatch(word -> isVariable(word) || isVariable(word + "$"));
  }

  /** A keyword, such as GW-BASIC's NAME, does not become a name by getting a $. */
  private boolean assignsKeyword() {
    return WORD.matcher(line.code())
        .results()
        .anyMatch(word -> isAssigned(word) && phrasebook.has(word.group()));
  }

  private boolean isVariable(String text) {
    return text.matches("[A-Za-z]\\w*[$%]?") && language.hasValue(text);
  }

  private String advice(Mistake mistake, TypedLine mended) {
    return mistake.advice() + " Write: " + (number + mended.text()).strip();
  }

  private Optional<String> habit(List<Mistake> habits) {
    return habits.stream()
        .filter(this::isMarked)
        .flatMap(mistake -> phrasebook.howTo(mistake.advice()).stream())
        .findFirst();
  }

  /** A statement's word counts at its start, and any other word at the mark. */
  private Optional<String> foreignWord() {
    return WORD.matcher(line.code())
        .results()
        .filter(word -> isInMarkedStatement(word) && !isAssigned(word))
        .filter(
            word ->
                opensStatement(word)
                    || word.start() <= mark
                        && (isMarkedCall(word)
                            || mark <= word.end() && word.group().matches(BARE_WORDS)))
        .flatMap(word -> phrasebook.lacking(word.group()).stream())
        .findFirst();
  }

  private boolean isMarkedCall(MatchResult word) {
    int close = line.code().indexOf(')', word.end());
    return line.code().substring(word.end()).stripLeading().startsWith("(")
        && mark <= close + 1
        && !language.isArray(word.group());
  }

  private boolean isAssigned(MatchResult word) {
    return opensStatement(word)
        && line.code().substring(word.end()).matches("[%!#]? *(\\(.*\\) *)?=.*");
  }

  private boolean opensStatement(MatchResult word) {
    return line.code().substring(0, word.start()).matches("(?i)(|.*(:|THEN|ELSE)) *");
  }

  private boolean isMarked(Mistake mistake) {
    return mistake.pattern().matcher(line.code()).results().anyMatch(this::isInMarkedStatement);
  }

  private boolean isInMarkedStatement(MatchResult match) {
    int next = line.code().indexOf(':', mark);
    int previous = line.code().replaceFirst(":$", " ").lastIndexOf(':', mark - 1);
    return match.end() > previous && (next < 0 || match.start() <= next);
  }
}
