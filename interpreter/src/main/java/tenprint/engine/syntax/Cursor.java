package tenprint.engine.syntax;

import tenprint.engine.error.Failure;
import tenprint.engine.error.Span;

/**
 * A place in a line. Tokens are scanned as they are asked for, since in most BASICs what some
 * letters mean depends on where they stand.
 */
public abstract class Cursor {
  /** A line of more takes too long to read for an interrupt to wait. */
  public static final int MANY_TOKENS = 512;

  private final String text;
  private int offset;
  private Token next;
  private int scanned;
  private Runnable interruptCheck;

  protected Cursor(String text) {
    this.text = text;
  }

  /** The first token from an index on. */
  protected abstract Token scan(int from);

  /** The error for when a keyword or symbol is missing. */
  public abstract Failure expected(String word);

  /** Sets what is run after every few hundred tokens of a huge line. It may throw, to give up. */
  public final void setInterruptCheck(Runnable interruptCheck) {
    this.interruptCheck = interruptCheck;
  }

  public final String text() {
    return text;
  }

  /** The index just after the last token taken. */
  public final int offset() {
    return offset;
  }

  /** Goes on from an index, forwards or back. */
  public final void seek(int index) {
    offset = index;
    next = null;
  }

  public final Token peek() {
    if (next == null) {
      if (++scanned % MANY_TOKENS == 0 && interruptCheck != null) {
        interruptCheck.run();
      }
      next = scan(offset);
    }
    return next;
  }

  public final Token take() {
    Token token = peek();
    seek(token.end());
    taken(token);
    return token;
  }

  /** Is told of each token that is taken. */
  protected abstract void taken(Token token);

  public final boolean at(String word) {
    return peek().is(word);
  }

  public final boolean at(Token.Kind kind) {
    return peek().is(kind);
  }

  /** Takes the keyword or symbol if it is next. */
  public final boolean accept(String word) {
    boolean there = at(word);
    if (there) {
      take();
    }
    return there;
  }

  public final void expect(String word) {
    if (!accept(word)) {
      throw expected(word);
    }
  }

  /** From an index to the end of the last token taken. */
  public final Span since(int start) {
    return new Span(start, Math.max(start, offset));
  }
}
