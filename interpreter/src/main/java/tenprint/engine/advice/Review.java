package tenprint.engine.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tenprint.engine.program.Line;
import tenprint.engine.program.Parse;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;
import tenprint.engine.syntax.SyntaxTree;

/** One pass over some lines. It walks their syntax trees once, and then asks the rules. */
public final class Review {
  /** Longer programs are seldom a beginner's, and do on purpose much that looks like a slip. */
  private static final int SHORT_PROGRAM = 40;

  private final Language language;
  private final RuleBook rules;
  private final History history;
  private final Scope scope;
  private final Collection<Line> lines;
  private final Names names;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Line> brokenLines = new ArrayList<>();
  private final Set<String> words = new HashSet<>();
  private final List<Match> matches = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private boolean hasUnread;
  private boolean isShort = true;

  /** Which lines are under review. */
  public enum Scope {
    /** The stored program, which has been run. */
    PROGRAM,
    /** Some lines of a long program that has been run. The others were reviewed before. */
    CHANGES,
    /** Some stored lines, which may rely on others that have not been seen. */
    STORED,
    /** A cell's lines that have no numbers. */
    DIRECT
  }

  private record Match(List<Rule> rules, Node node, Statement statement) {}

  Review(Language language, RuleBook rules, History history, Scope scope, Collection<Line> lines) {
    this.language = language;
    this.rules = rules;
    this.history = history;
    this.scope = scope;
    this.lines = lines;
    names = new Names(language);
    for (Line line : lines) {
      read(line);
    }
  }

  public Language language() {
    return language;
  }

  public History history() {
    return history;
  }

  public Scope scope() {
    return scope;
  }

  public Names names() {
    return names;
  }

  public Collection<Line> lines() {
    return lines;
  }

  /** The lines of a short program, and none of a long one. */
  public Collection<Line> linesIfShort() {
    return isShort() ? lines : List.of();
  }

  public List<Statement> statements() {
    return statements;
  }

  /** The lines that have a syntax error. Their statements are left out. */
  public List<Line> brokenLines() {
    return brokenLines;
  }

  /** Whether it sees all the code, so that a rule may warn of what is missing. */
  public boolean isWhole() {
    return scope != Scope.CHANGES && knowsAllNames();
  }

  /** Whether all that can set a variable is here or in the {@link History}. */
  public boolean knowsAllNames() {
    return scope != Scope.STORED && brokenLines.isEmpty() && !hasUnread;
  }

  public boolean isShort() {
    return isShort && statements.size() <= SHORT_PROGRAM;
  }

  /** Whether the code has a keyword or an operator. */
  public boolean uses(String word) {
    return words.contains(word);
  }

  /** Whether this code has it, or any that came before on this machine. */
  public boolean everUses(String word) {
    return uses(word) || history.hasSeen(word);
  }

  /** The statements that have a keyword. */
  public List<Statement> all(String keyword) {
    List<Statement> found = new ArrayList<>();
    for (Statement statement : uses(keyword) ? statements : found) {
      if (statement.is(keyword)) {
        found.add(statement);
      }
    }
    return found;
  }

  /**
   * Reports a likely mistake.
   *
   * @param cause the same for all reports that one warning should stand for
   * @param advice a format for the values. It follows "In line 10, ", and says what to write.
   */
  public void warn(Line line, String cause, String advice, Object... values) {
    add(new Finding(line, cause, advice.formatted(values)));
  }

  void add(Finding finding) {
    findings.add(finding);
  }

  /** The keywords and operators that the code has. */
  public Set<String> words() {
    return words;
  }

  /** Asks the rules. */
  List<Finding> findings() {
    for (Match match : matches) {
      for (Rule rule : match.rules) {
        rule.check(match.node, match.statement);
      }
    }
    for (Rule rule : rules.all()) {
      rule.check(this);
    }
    return findings;
  }

  private void read(Line line) {
    isShort &= line.listing().lines().size() <= SHORT_PROGRAM;
    Parse parse = line.parse();
    List<SyntaxTree> trees = parse.declared(SyntaxTree.class);
    if (trees.isEmpty()) {
      hasUnread = true;
    } else if (parse.error().isPresent()) {
      brokenLines.add(line);
    } else {
      boolean isConditional = false;
      for (Node node : trees.get(0).statements()) {
        Statement statement = new Statement(this, line, node, statements.size(), isConditional);
        statements.add(statement);
        visit(node, statement);
        isConditional |= statement.is("IF");
      }
    }
  }

  private void visit(Node node, Statement statement) {
    if (node.is(Kind.VARIABLE) || node.is(Kind.ELEMENT)) {
      names.read(node, statement);
    } else if (node.is(Kind.NUMBER)) {
      match(Rule.NUMBERS, node, statement);
    } else if (!node.is(Kind.STRING) && !node.is(Kind.WORD)) {
      words.add(node.word());
      match(node.word(), node, statement);
    }
    List<Node> parts = node.parts();
    for (int at = 0; at < parts.size(); at++) {
      if (parts.get(at).is(Kind.TARGET)) {
        names.set(parts.get(at), at + 1 < parts.size() && isBracket(parts.get(at + 1)), statement);
      } else {
        visit(parts.get(at), statement);
      }
    }
  }

  private void match(String word, Node node, Statement statement) {
    List<Rule> interested = rules.on(word);
    if (interested != null) {
      matches.add(new Match(interested, node, statement));
    }
  }

  private static boolean isBracket(Node node) {
    return node.is(Kind.WORD, "(") || node.is(Kind.WORD, "[");
  }
}
