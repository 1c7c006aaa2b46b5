package tenprint.dialect.gwbasic.syntax;

import java.util.Comparator;
import java.util.Optional;
import tenprint.dialect.gwbasic.values.Errors;
import tenprint.engine.error.Failure;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Token;

/**
 * Syntax errors, with hints for the slips that are common in GW-BASIC. One without a hint gets the
 * engine's guess at a misspelt word.
 */
final class Hints {
  static final String NAME = "a name";
  static final String LINE_NUMBER = "a line number";
  static final String STATEMENT = "a statement";
  static final String VALUE = "a value";

  private final LineParser parser;
  private final String wanted;

  // The statement's first two tokens, and the one at which parsing stopped.
  private final Token first;
  private final Token second;
  private final Token found;

  private Hints(LineParser parser, String wanted, Token first) {
    this.parser = parser;
    this.wanted = wanted;
    this.first = first;
    second = parser.scan(first.end());
    found = parser.peek();
  }

  /** The error for a missing word, in the statement that starts with a token. */
  static Failure expected(String word, LineParser parser, Token first) {
    Hints hints = new Hints(parser, word, first);
    return hints
        .otherBasic()
        .or(hints::reservedName)
        .or(hints::missingSpace)
        .or(hints::missingPart)
        .map(Errors.SYNTAX_ERROR::because)
        .orElseGet(Errors.SYNTAX_ERROR::raise);
  }

  private Optional<String> otherBasic() {
    boolean isTandy =
        first.text().matches("NOISE|TERM") && !second.is("=") && !first.is(Token.Kind.STRING);
    return isTandy
        ? Optional.of(first.text() + " is only in the BASIC of the PCjr and the Tandy 1000.")
        : Optional.empty();
  }

  private Optional<String> reservedName() {
    boolean isAssigned =
        isWord(first) && (second.is("=") || second.is("$")) && found.start() <= second.start();
    boolean isUsed = isWord(found) && (wanted.equals(NAME) || parser.scan(found.end()).is("$"));
    if (!isAssigned && !isUsed) {
      return Optional.empty();
    }
    String word = (isAssigned ? first : found).text();
    return Optional.of(
        word.equals("FN")
            ? "Only a function's name may start with FN. Choose another."
            : word + " is a reserved word, so it cannot be a name. Choose another.");
  }

  /** Other BASICs find keywords inside a run of letters, as in FORI=1TO9. */
  private Optional<String> missingSpace() {
    if (found.is(Token.Kind.NAME) && found.text().startsWith(wanted)) {
      return Optional.of(spaced(wanted, found));
    }
    boolean endsAfterName =
        wanted.equals("=")
            && !found.is(Token.Kind.NAME)
            && !found.is(Token.Kind.NUMBER)
            && !found.is(Token.Kind.STRING);
    boolean hasClause = found.text().matches("(TO|THEN|GOTO).*") && !found.is(Token.Kind.STRING);
    if (!first.is(Token.Kind.NAME) || !endsAfterName && !hasClause) {
      return Optional.empty();
    }
    return parser.vocabulary().statementNames().stream()
        .filter(first.text()::startsWith)
        .max(Comparator.comparingInt(String::length))
        .map(keyword -> spaced(keyword, first));
  }

  private Optional<String> missingPart() {
    boolean ends = parser.atStatementEnd();
    return Optional.ofNullable(
        switch (wanted) {
          case ")" -> ends ? "A closing bracket is missing." : null;
          case "," -> ends || found.is(")") ? "A comma and another value are missing." : null;
          case ";" -> "A semicolon must come here.";
          case "(" -> "An opening bracket must come here.";
          case "THEN" -> ends ? "IF needs THEN, and what to do, on the same line." : null;
          case LINE_NUMBER -> "A line number must be written out here. GW-BASIC has no labels.";
          case VALUE -> found.is("=") ? "One = is enough to compare." : null;
          default -> null;
        });
  }

  private static String spaced(String keyword, Token name) {
    return "GW-BASIC reads %s as a name. Put a space after %s.".formatted(name.text(), keyword);
  }

  private static boolean isWord(Token token) {
    return token.is(Token.Kind.KEYWORD) && Chars.isLetter(token.text().charAt(0));
  }
}
