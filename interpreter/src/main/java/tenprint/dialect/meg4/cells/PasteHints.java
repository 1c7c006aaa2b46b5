package tenprint.dialect.meg4.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tenprint.dialect.meg4.syntax.Cell;
import tenprint.dialect.meg4.syntax.Lexer;
import tenprint.engine.syntax.Token;
import tenprint.engine.text.ListingReader.Row;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Place;
import tenprint.interpreter.Source;
import tenprint.machine.Clock;

/**
 * Explains a compile error that comes from pasting a listing: a title above it, or a wrapped line.
 * No line numbers show where a line was wrapped, so it joins lines and compiles again.
 */
final class PasteHints {
  private static final String TITLE = "If it is a title, delete it, or start it with REM.";
  private static final String FOLDED = "If a long line was folded, as a PDF does, join ";
  private static final String JOIN_ABOVE = FOLDED + "it to the line above.";
  private static final String JOIN_BELOW = FOLDED + "the line below to it.";
  private static final List<String> NEVER_FIRST = List.of("AND", "OR", "MOD", "THEN", "TO", "STEP");

  /** Each attempt recompiles the cell, so cells with more characters than this are not tried. */
  static final int LONGEST_TRIED = 100_000;

  private final List<Row> rows;
  private final Consumer<Source> compiler;
  private final Clock clock;
  private final boolean mayTry;

  /**
   * @param compiler compiles a source, and throws its first error
   */
  PasteHints(Source source, Consumer<Source> compiler, Clock clock) {
    this.compiler = compiler;
    this.clock = clock;
    rows = Cell.rows(source).toList();
    mayTry = source.text().length() <= LONGEST_TRIED;
  }

  /** Adds the likely cause to an error's hint, if that is a title or a wrapped line. */
  BasicError explain(BasicError error) {
    Optional<String> cause = error.place().flatMap(this::indexOf).flatMap(at -> cause(at, error));
    if (cause.isEmpty()) {
      return error;
    }
    String hint = error.hint().map(own -> own + " ").orElse("") + cause.get();
    return new BasicError(error.getMessage(), error.meaning(), error.place().orElseThrow(), hint);
  }

  private Optional<Integer> indexOf(Place place) {
    int at = rows.indexOf(new Row(place.row(), place.text()));
    return at < 0 ? Optional.empty() : Optional.of(at);
  }

  private Optional<String> cause(int at, BasicError error) {
    if (isFixedByJoining(at, at + 1) || isFixedByJoining(at, at + 2)) {
      return Optional.of(JOIN_BELOW);
    }
    if (at == 0) {
      return rows.size() > 1 && isProse(at) ? Optional.of(TITLE) : Optional.empty();
    }
    return continuesAbove(at, error) ? Optional.of(JOIN_ABOVE) : Optional.empty();
  }

  /** Any text compiles when it is joined to a remark, so that join proves nothing. */
  private boolean continuesAbove(int at, BasicError error) {
    if (endsInRemark(at - 1)) {
      return isProse(at);
    }
    return isFixedByJoining(at - 1, at)
        || isFixedByJoining(at - 1, at + 1)
        || error.hint().isEmpty() && isProse(at);
  }

  /** Whether the cell compiles past these rows when they are joined into one. */
  private boolean isFixedByJoining(int first, int last) {
    if (!mayTry
        || last >= rows.size()
        || IntStream.range(first, last).anyMatch(this::endsInRemark)) {
      return false;
    }
    List<String> lines = new ArrayList<>(rows.stream().map(Row::text).toList());
    List<String> pieces = lines.subList(first, last + 1);
    String joined = String.join(" ", pieces);
    pieces.clear();
    pieces.add(joined);
    try {
      compiler.accept(new Source("", 0, String.join("\n", lines)));
      return true;
    } catch (BasicError still) {
      return still.place().filter(place -> place.row() > first).isPresent();
    }
  }

  /** Whether a row looks like prose, and not like a statement with a mistake in it. */
  private boolean isProse(int at) {
    String text = rows.get(at).text();
    List<Token> tokens = Lexer.tokens(text, 0, clock);
    Token first = tokens.get(0);
    if (first.is(Token.Kind.KEYWORD)) {
      return NEVER_FIRST.contains(first.text());
    }
    if (!first.is(Token.Kind.NAME)) {
      boolean isLineNumber = first.is(Token.Kind.NUMBER) && text.startsWith(" ", first.end());
      return !isLineNumber;
    }
    Token second = tokens.get(1);
    boolean isCall = second.is("(") && second.start() == first.end();
    boolean isLabelled = second.is(":") && tokens.get(2).is(Token.Kind.KEYWORD);
    return !isCall
        && !isLabelled
        && !first.text().startsWith("#!")
        && tokens.stream().noneMatch(token -> token.is("=") || token.is(Token.Kind.STRING));
  }

  private boolean endsInRemark(int at) {
    String text = rows.get(at).text();
    List<Token> tokens = Lexer.tokens(text, 0, clock);
    return tokens.get(tokens.size() - 1).start() < text.length();
  }
}
