package tenprint.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tenprint.engine.syntax.Node.Kind;

/**
 * Builds a {@link SyntaxTree} from what a parser takes. Each token is pushed on a stack, and each
 * expression replaces the nodes that it covers. So a dialect's grammar needs no code for it.
 */
public final class TreeRecorder {
  private static final String NO_KEYWORD = "";

  private final Vocabulary vocabulary;
  private final List<Node> stack = new ArrayList<>();
  private final boolean isOn;

  TreeRecorder(Vocabulary vocabulary, boolean isOn) {
    this.vocabulary = vocabulary;
    this.isOn = isOn;
  }

  /** A token was taken. If the parser has gone back, it replaces what was there. */
  public void token(Token token) {
    if (!isOn || token.is(Token.Kind.END)) {
      return;
    }
    while (!stack.isEmpty() && top().end() > token.start()) {
      Node undone = stack.remove(stack.size() - 1);
      if (undone.is(Kind.STATEMENT) && undone.start() <= token.start()) {
        openStatement(undone.start());
      }
    }
    stack.add(new Node(kindOf(token), token.text(), List.of(), token.start(), token.end()));
  }

  /** All from one index to another was an operand. */
  public void operand(int start, int end) {
    int from = indexOf(start);
    if (from == stack.size()) {
      return;
    }
    Node first = stack.get(from);
    boolean hasMore = end > first.end();
    if (first.is(Kind.TARGET)) {
      String builtin = builtinNamed(first.word(), hasMore);
      Kind kind = builtin != null ? Kind.CALL : hasMore ? Kind.ELEMENT : Kind.VARIABLE;
      reduce(from, 1, kind, builtin != null ? capitals(builtin) : first.word(), end);
    } else if (first.is(Kind.WORD)) {
      reduce(
          from, 1, first.word().equals("(") ? Kind.GROUP : Kind.CALL, capitals(first.word()), end);
    }
  }

  /** All from one index to another was a prefix operator and its operand. */
  void prefix(int start, String operator, int end) {
    reduce(indexOf(start), 1, Kind.PREFIX, operator, end);
  }

  /** All from one index to another was an infix operator and its operands. */
  public void infix(int start, String operator, int end) {
    reduce(indexOf(start), 0, Kind.INFIX, operator, end);
  }

  void openStatement(int start) {
    if (isOn) {
      stack.add(new Node(Kind.STATEMENT, NO_KEYWORD, List.of(), start, start));
    }
  }

  /** The statement's keyword has been read, up to an index. */
  void keyword(String name, int end) {
    if (!isOn) {
      return;
    }
    int start =
        !stack.isEmpty() && top().end() == end ? stack.remove(stack.size() - 1).start() : end;
    if (!stack.isEmpty() && top().is(Kind.STATEMENT, NO_KEYWORD)) {
      start = stack.remove(stack.size() - 1).start();
    }
    stack.add(new Node(Kind.STATEMENT, capitals(name), List.of(), start, end));
  }

  boolean isOn() {
    return isOn;
  }

  SyntaxTree build() {
    List<Node> statements = new ArrayList<>(2);
    int end = stack.size();
    for (int at = end - 1; at >= 0; at--) {
      if (stack.get(at).is(Kind.STATEMENT)) {
        statements.add(0, statement(at, end));
        end = at;
      }
    }
    return new SyntaxTree(statements);
  }

  private Node statement(int opening, int next) {
    int end = next;
    while (stack.get(end - 1).is(Kind.WORD, ":")) {
      end--;
    }
    List<Node> parts = List.copyOf(stack.subList(opening + 1, end));
    Node head = stack.get(opening);
    String keyword = head.word().equals(NO_KEYWORD) ? impliedKeyword(parts) : head.word();
    return new Node(Kind.STATEMENT, keyword, parts, head.start(), stack.get(end - 1).end());
  }

  private static String impliedKeyword(List<Node> parts) {
    if (!parts.isEmpty() && parts.get(0).is(Kind.WORD)) {
      return parts.get(0).word();
    }
    for (Node part : parts) {
      if (part.is(Kind.WORD, "=")) {
        return "LET";
      }
    }
    return NO_KEYWORD;
  }

  /** Replaces the nodes from an index on. Their punctuation, and so many leaders, are dropped. */
  private void reduce(int from, int leaders, Kind kind, String word, int end) {
    if (from == stack.size()) {
      return;
    }
    int start = stack.get(from).start();
    List<Node> parts = from + leaders < stack.size() ? new ArrayList<>(2) : List.of();
    for (int at = from + leaders; at < stack.size(); at++) {
      if (!stack.get(at).is(Kind.WORD)) {
        parts.add(stack.get(at));
      }
    }
    while (stack.size() > from) {
      stack.remove(stack.size() - 1);
    }
    stack.add(new Node(kind, word, parts, start, end));
  }

  /** Some dialects scan a builtin function as a name, and one takes it in either case. */
  private String builtinNamed(String name, boolean hasBrackets) {
    Builtin builtin = vocabulary.function(name);
    if (builtin == null && hasBrackets) {
      builtin = vocabulary.function(name.toLowerCase(Locale.ROOT));
    }
    return builtin != null && (hasBrackets || builtin.takesNoArguments()) ? name : null;
  }

  /** The index of the first node of the expression that starts at a place in the text. */
  private int indexOf(int start) {
    int at = stack.size();
    while (at > 0 && stack.get(at - 1).start() >= start && !stack.get(at - 1).is(Kind.STATEMENT)) {
      at--;
    }
    return at;
  }

  private Node top() {
    return stack.get(stack.size() - 1);
  }

  private static Kind kindOf(Token token) {
    return token.is(Token.Kind.NAME)
        ? Kind.TARGET
        : token.is(Token.Kind.NUMBER)
            ? Kind.NUMBER
            : token.is(Token.Kind.STRING) ? Kind.STRING : Kind.WORD;
  }

  private static String capitals(String word) {
    return word.toUpperCase(Locale.ROOT);
  }
}
