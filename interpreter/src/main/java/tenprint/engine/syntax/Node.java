package tenprint.engine.syntax;

import java.util.List;
import tenprint.engine.error.Span;

/**
 * A part of a {@link SyntaxTree}.
 *
 * @param word its keyword, operator, name or literal, as in {@link Token#text}. Keywords are in
 *     capitals, and an assignment's is LET.
 * @param parts the operands of an expression; all that follows the keyword of a statement
 */
public record Node(Kind kind, String word, List<Node> parts, int start, int end) {
  /** What a node stands for. */
  public enum Kind {
    STATEMENT,
    /** A keyword or a symbol inside a statement, such as TO or a comma. */
    WORD,
    /** A name that is not read: it is assigned, filled or declared. */
    TARGET,
    NUMBER,
    STRING,
    VARIABLE,
    /** A name with brackets that is no builtin: an array's element, or a function of the user's. */
    ELEMENT,
    /** A builtin function. */
    CALL,
    /** An expression in brackets. */
    GROUP,
    PREFIX,
    INFIX
  }

  public boolean is(Kind kind) {
    return this.kind == kind;
  }

  public boolean is(Kind kind, String word) {
    return this.kind == kind && this.word.equals(word);
  }

  public Node first() {
    return parts.get(0);
  }

  public Node last() {
    return parts.get(parts.size() - 1);
  }

  public Span span() {
    return new Span(start, end);
  }
}
