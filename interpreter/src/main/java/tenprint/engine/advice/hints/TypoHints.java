package tenprint.engine.advice.hints;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tenprint.engine.error.Span;
import tenprint.engine.foreign.ForeignKeyword;
import tenprint.engine.foreign.Grammar;
import tenprint.engine.spelling.NearWords;
import tenprint.engine.syntax.Parser;
import tenprint.engine.syntax.Token;
import tenprint.interpreter.Help;
import tenprint.interpreter.Place;

/**
 * Hints for mistyped words and numbers, on every machine. Where it can, a guess is tried: it is
 * offered only if the line would parse with that repair. Only the marked statement is searched.
 */
public final class TypoHints {
  private static final Pattern UNREAD = Pattern.compile("(?i)\"[^\"]*\"?|'.*|\\b(REM|DATA).*");
  private static final Pattern WORD = Pattern.compile("(?i)[A-Z][A-Z0-9]*\\$?");
  private static final Pattern STATEMENT_START =
      Pattern.compile("(?i)(^[\\s\\d]*|:|THEN|ELSE)\\s*$");
  private static final Pattern ASSIGNED = Pattern.compile("[%!#]?\\s*(\\(.*\\)\\s*)?=.*");
  private static final Pattern DISGUISED_NUMBER =
      Pattern.compile(
          "(?<![\\w$&])\\d+[OoIl][\\dOoIl]*(?![\\w$])|(?<=^|GOTO |GOSUB )[Il][\\dO]+\\b");

  private final Grammar grammar;
  private final Function<String, Parser> parsers;
  private final String typed;

  /** The line with its strings and remarks blanked out. */
  private final String code;

  private final Span mark;

  /**
   * @param parsers gives a parser at the start of some text
   * @param place null if the error has none
   * @param isExact whether the cause is at that place, and not just somewhere in its line
   */
  public TypoHints(
      Grammar grammar, Function<String, Parser> parsers, Place place, boolean isExact) {
    this.grammar = grammar;
    this.parsers = parsers;
    typed = place != null && place.text().length() <= MistakeHints.LONGEST_LINE ? place.text() : "";
    code = UNREAD.matcher(typed).replaceAll(unread -> " ".repeat(unread.group().length()));
    mark =
        isExact && !typed.isEmpty()
            ? new Span(place.start(), place.end())
            : new Span(0, typed.length());
  }

  /** A letter that stands for a digit. It can cause any error, since 1O0 is read as 1. */
  public Optional<String> inNumber() {
    return DISGUISED_NUMBER
        .matcher(code)
        .results()
        .filter(this::isInMarkedStatement)
        .findFirst()
        .map(TypoHints::disguise);
  }

  /** Whatever explains a syntax error. */
  public Optional<String> inWords() {
    List<Help> keywords = grammar.keywords();
    List<MatchResult> words =
        WORD.matcher(code)
            .results()
            .filter(this::isInMarkedStatement)
            .filter(word -> !isAmong(keywords, word.group()))
            .toList();
    return ForeignKeyword.hint(typed, mark, keywords)
        .or(() -> first(words, this::hiddenKeyword))
        .or(() -> first(words, word -> misspelling(word, keywords, near -> isRepair(word, near))))
        .or(() -> first(words, word -> misspeltStatement(word, keywords)))
        .or(() -> usage(keywords))
        .or(() -> first(words, this::loneWord));
  }

  /** What someone types first who knows no BASIC at all. */
  private Optional<String> loneWord(MatchResult word) {
    String printed = "PRINT \"" + word.group() + "\"";
    return typed.strip().equals(word.group()) && word.group().length() > 2
        ? Optional.of(
            word.group()
                + " is no keyword. %help lists those. To show it as text, write: "
                + printed)
        : Optional.empty();
  }

  /** How the last keyword before the mark is written, if it takes several values. */
  private Optional<String> usage(List<Help> keywords) {
    return WORD.matcher(code)
        .results()
        .filter(word -> word.end() <= mark.start() && isInMarkedStatement(word))
        .flatMap(
            word ->
                keywords.stream()
                    .filter(help -> help.name().equalsIgnoreCase(word.group()))
                    .limit(1))
        .reduce((earlier, later) -> later)
        .filter(help -> help.syntax().matches("[^\n\"|;]*,[^\n\"|;]*(\n.*)*"))
        .map(
            help ->
                "It is written "
                    + help.syntax().replace("\n", " or ")
                    + ". %help "
                    + help.name()
                    + " says more.");
  }

  private static String disguise(MatchResult number) {
    String digits = number.group().replaceAll("[Oo]", "0").replaceAll("[Il]", "1");
    return number.group() + " has a letter where a digit belongs. Did you mean " + digits + "?";
  }

  private Optional<String> hiddenKeyword(MatchResult name) {
    String plain = name.group().endsWith("$") ? "Q$" : "Q";
    String renamed =
        typed.replaceAll(
            "\\b" + Pattern.quote(name.group()) + "(?![\\w$])", plain.replace("$", "\\$"));
    return keywordInside(name.group())
        .filter(keyword -> grammar.isWellFormed(renamed))
        .map(
            keyword ->
                "The name %s holds the keyword %s, which this BASIC finds even inside a name. Choose another."
                    .formatted(name.group(), keyword));
  }

  private Optional<String> keywordInside(String name) {
    return Stream.generate(parsers.apply(name)::take)
        .takeWhile(token -> !token.is(Token.Kind.END))
        .limit(name.length())
        .filter(token -> token.is(Token.Kind.KEYWORD))
        .map(Token::text)
        .findFirst();
  }

  /** A word that opens a statement and is not assigned to can only have been meant as a keyword. */
  private Optional<String> misspeltStatement(MatchResult word, List<Help> keywords) {
    List<Help> statements =
        keywords.stream().filter(help -> help.kind() == Help.Kind.STATEMENT).toList();
    return opensStatement(word) ? misspelling(word, statements, near -> true) : Optional.empty();
  }

  private static Optional<String> misspelling(
      MatchResult word, List<Help> keywords, Predicate<String> fits) {
    return NearWords.nearest(word.group(), keywords.stream().map(Help::name))
        .filter(fits)
        .findFirst()
        .map(keyword -> "Did you mean " + keyword + " instead of " + word.group() + "?");
  }

  private boolean isRepair(MatchResult word, String replacement) {
    return grammar.isWellFormed(
        typed.substring(0, word.start()) + replacement + typed.substring(word.end()));
  }

  private boolean isInMarkedStatement(MatchResult word) {
    int next = code.indexOf(':', Math.max(mark.start(), mark.end() - 1));
    return word.start() > code.lastIndexOf(':', mark.start() - 1)
        && (next < 0 || word.start() < next);
  }

  private boolean opensStatement(MatchResult word) {
    return STATEMENT_START.matcher(code.substring(0, word.start())).find()
        && !ASSIGNED.matcher(code.substring(word.end())).matches();
  }

  private static boolean isAmong(List<Help> keywords, String word) {
    return keywords.stream().anyMatch(help -> help.name().equalsIgnoreCase(word));
  }

  private static Optional<String> first(
      List<MatchResult> words, Function<MatchResult, Optional<String>> hint) {
    return words.stream().map(hint).flatMap(Optional::stream).findFirst();
  }
}
