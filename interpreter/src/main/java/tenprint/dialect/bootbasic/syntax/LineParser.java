package tenprint.dialect.bootbasic.syntax;

import static tenprint.engine.tree.Exprs.constant;

import tenprint.dialect.bootbasic.values.Errors;
import tenprint.dialect.bootbasic.values.Numbers;
import tenprint.dialect.bootbasic.values.Variables;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Parser;
import tenprint.engine.syntax.Token;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Variable;

/** bootBASIC reads one statement from a line, and ignores whatever follows it. */
public final class LineParser extends Parser {
  public static final int LAST_LINE = 999;
  private static final int STATEMENT_COST = 10;

  private final Variables variables;

  public LineParser(Line line, Vocabulary vocabulary, Variables variables) {
    super(line, vocabulary);
    this.variables = variables;
  }

  /** Keywords are known only at the start of a statement; elsewhere each letter is a variable. */
  @Override
  protected Token scan(int from) {
    int start = Chars.skipBlanks(text(), from);
    int c = Chars.at(text(), start);
    if (c < 0) {
      return Token.end(start);
    }
    if (c == '"') {
      return Token.quoted(text(), start);
    }
    if (Chars.hasWord(text(), start, "RN")) {
      // bootBASIC skips a third character without looking at it.
      return new Token(Token.Kind.KEYWORD, "rnd", start, Math.min(start + 3, text().length()));
    }
    if (Chars.isDigit(c)) {
      return token(Token.Kind.NUMBER, start, Chars.skip(text(), start, Chars::isDigit));
    }
    return token(Chars.isLetter(c) ? Token.Kind.NAME : Token.Kind.SYMBOL, start, start + 1);
  }

  @Override
  public Failure expected(String word) {
    return Errors.SYNTAX.raise();
  }

  @Override
  public void statements() {
    if (at(Token.Kind.END)) {
      return;
    }
    code().openStatement(STATEMENT_COST);
    int start = peek().start();
    for (String keyword : vocabulary().statementNames()) {
      if (text().regionMatches(true, start, keyword, 0, keyword.length())) {
        seek(start + keyword.length());
        statement(vocabulary().statement(keyword));
        return;
      }
    }
    Variable variable = variable();
    if (!accept("=")) {
      throw expected("=").at(new Span(start, Chars.skip(text(), start, Chars::isLetter)));
    }
    code().emit(variable.store(expression()));
  }

  /** A number may have no digits at all, which is bootBASIC's only unary minus. */
  @Override
  protected Expr primary() {
    if (accept("(")) {
      return bracketed();
    }
    if (accept("rnd")) {
      return function(vocabulary().function("rnd"));
    }
    if (at(Token.Kind.NAME)) {
      return variable().load();
    }
    return constant(at(Token.Kind.NUMBER) ? Numbers.parse(take().text()) : 0);
  }

  @Override
  public Expr convert(Expr value, Class<?> type) {
    return value;
  }

  public Variable variable() {
    int start = peek().start();
    int letter = Chars.at(text(), start);
    if (!Chars.isLetter(letter)) {
      throw Errors.SYNTAX.raise();
    }
    seek(start + 1);
    tree().token(token(Token.Kind.NAME, start, start + 1));
    return variables.named(letter);
  }

  private Token token(Token.Kind kind, int start, int end) {
    return new Token(kind, text().substring(start, end), start, end);
  }
}
