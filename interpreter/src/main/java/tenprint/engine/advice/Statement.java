package tenprint.engine.advice;

import java.util.ArrayList;
import java.util.List;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;
import tenprint.interpreter.Place;

/** A statement under review: its node, its line and its neighbours. */
public final class Statement {
  private final Review review;
  private final Line line;
  private final Node node;
  private final int index;
  private final boolean isConditional;

  Statement(Review review, Line line, Node node, int index, boolean isConditional) {
    this.review = review;
    this.line = line;
    this.node = node;
    this.index = index;
    this.isConditional = isConditional;
  }

  public Review review() {
    return review;
  }

  public Line line() {
    return line;
  }

  public Node node() {
    return node;
  }

  public String keyword() {
    return node.word();
  }

  public boolean is(String keyword) {
    return node.word().equals(keyword);
  }

  public List<Node> parts() {
    return node.parts();
  }

  /** Whether an IF stands before it in its line. */
  public boolean isConditional() {
    return isConditional;
  }

  /** Whether it is an IF or a WHILE, whose expression is a test. */
  public boolean isTest() {
    return is("IF") || is("WHILE");
  }

  /** Whether it prints. */
  public boolean isPrint() {
    return is("PRINT") || is("?");
  }

  /** Whether it gives a simple variable a value. The name and the value are its first and last. */
  public boolean isAssignment() {
    return is("LET") && parts().size() == 3 && node.first().is(Kind.TARGET);
  }

  /** The statements below it, in order. */
  public List<Statement> following() {
    return review.statements().subList(index + 1, review.statements().size());
  }

  /** The statement after it in the same line, or null. */
  public Statement nextInLine() {
    List<Statement> all = review.statements();
    return index + 1 < all.size() && all.get(index + 1).line == line ? all.get(index + 1) : null;
  }

  /** All up to the next statement. A dialect may read a line number without recording it. */
  public Span extent() {
    return new Span(
        node.start(), nextInLine() == null ? line.text().length() : nextInLine().node.start());
  }

  /** The part that follows a keyword or a symbol, such as the limit after TO; or null. */
  public Node after(String word) {
    for (int at = 1; at < parts().size(); at++) {
      if (parts().get(at - 1).is(Kind.WORD, word)) {
        return parts().get(at);
      }
    }
    return null;
  }

  /** The expressions among its parts. */
  public List<Node> arguments() {
    List<Node> arguments = new ArrayList<>();
    for (Node part : parts()) {
      if (!part.is(Kind.WORD)) {
        arguments.add(part);
      }
    }
    return arguments;
  }

  /** A node's text, as the user typed it. */
  public String quote(Node part) {
    return quote(part.start(), part.end());
  }

  public String quote(int start, int end) {
    Place place = review.language().asTyped(line, new Span(start, end));
    return place.text().substring(place.start(), place.end()).strip();
  }

  /** The typed line, from a node's start to the end. */
  public String quoteFrom(Node part) {
    Place place = review.language().asTyped(line, part.span());
    return place.text().substring(place.start()).strip();
  }

  /** See {@link Review#warn}. */
  public void warn(String cause, String advice, Object... values) {
    review.warn(line, cause, advice, values);
  }

  /** Warns of an error that will come if this statement runs. If it has come, nothing is said. */
  public void foresee(String cause, String advice, Object... values) {
    review.add(new Finding(Finding.Role.WARNING, line, cause, advice.formatted(values), extent()));
  }

  /** Gives the hint for an error at a node, should there be one. Otherwise nothing is said. */
  public void explain(Node fault, String advice, Object... values) {
    review.add(new Finding(Finding.Role.HINT, line, "", advice.formatted(values), fault.span()));
  }

  /** Warns of a node that may also cause an error. The advice is then that error's hint. */
  public void blame(Node fault, String advice, Object... values) {
    review.add(
        new Finding(
            Finding.Role.CAUSE, line, fault.word(), advice.formatted(values), fault.span()));
  }
}
