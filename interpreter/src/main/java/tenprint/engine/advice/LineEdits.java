package tenprint.engine.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import tenprint.engine.program.Line;
import tenprint.engine.program.LineReference;
import tenprint.engine.program.Listing;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.SyntaxTree;

/** The numbered lines that one cell has stored, and the mistakes that show only in those edits. */
final class LineEdits {
  /** The lines that were stored since the cell last ran something. */
  private final Map<Integer, Line> batch = new HashMap<>();

  private final Map<Integer, Line> stored = new TreeMap<>();
  private final Map<Integer, Line> replaced = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private Line lastStored;
  private Line lastDirect;

  /**
   * @param old the line that had its number, or null
   */
  void add(Line line, Line old) {
    Line twin = batch.put(line.number(), line);
    if (twin != null
        && twin == old
        && !twin.text().equals(line.text())
        && !isRemark(twin)
        && !isRemark(line)) {
      findings.add(
          new Finding(
              line,
              "twice " + line.number(),
              "the same number is used twice, so the second line replaces the first. Give each line a number of its own."));
    }
    if (batch.size() == 1
        && lastStored != null
        && lastDirect != null
        && isBetween(lastStored, lastDirect, line)) {
      findings.add(
          new Finding(
              lastDirect,
              "no number",
              "there is no line number, so it ran at once and is no part of the program. Give it a number between %d and %d."
                  .formatted(lastStored.number(), line.number())));
    }
    lastStored = line;
    stored.put(line.number(), line);
    if (old != null && !old.origin().source().equals(line.origin().source())) {
      replaced.put(line.number(), old);
    }
  }

  /** After a direct line, a number may well be used again. */
  void endBatch(Line direct) {
    lastDirect = direct;
    batch.clear();
  }

  /** Those of the lines that are still in the program. */
  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    for (Line line : stored.values()) {
      if (line.isCurrent()) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** Whether they replace lines of another cell or file, from its first line on. */
  boolean startOver(Listing program) {
    return replaced.size() > 1
        && !program.isEmpty()
        && replaced.containsKey(program.lineFrom(0).number());
  }

  List<Finding> findings() {
    return findings;
  }

  /**
   * Finds what is left of an older program under a new one. The new one starts over the old one's
   * first line, with another statement, and the two need nothing of each other.
   */
  Optional<Finding> leftovers(Review program) {
    if (replaced.size() < 2 || !program.isWhole() || program.statements().isEmpty()) {
      return Optional.empty();
    }
    Line old = replaced.get(program.statements().get(0).line().number());
    if (old == null || replaced.values().stream().allMatch(this::isAlike) || isLinked(program)) {
      return Optional.empty();
    }
    return program.statements().stream()
        .takeWhile(statement -> !isNew(statement) || statement.isConditional() || !stops(statement))
        .filter(statement -> statement.line().origin().source().equals(old.origin().source()))
        .filter(statement -> !Set.of("END", "REM", "DATA").contains(statement.keyword()))
        .findFirst()
        .map(
            left ->
                new Finding(
                    left.line(),
                    "leftovers",
                    "a part of an earlier program is still stored, and runs with the new lines. To start afresh, put NEW or %%program at the top of the cell."));
  }

  /** Whether a statement, and not a command such as LIST, stands right between two stored lines. */
  private static boolean isBetween(Line above, Line direct, Line below) {
    return above.origin().row() + 1 == direct.origin().row()
        && direct.origin().row() + 1 == below.origin().row()
        && above.number() + 1 < below.number()
        && Set.of("PRINT", "?", "LET", "INPUT", "IF").contains(keyword(direct));
  }

  /** Annotated listings give a remark the number of the line that it explains. */
  private static boolean isRemark(Line line) {
    return line.origin().typed().matches("(?i)[\\s\\d]*(REM|').*");
  }

  /** Whether a replaced line and its successor have the same keyword, and set the same name. */
  private boolean isAlike(Line old) {
    return heading(old).equals(heading(stored.get(old.number())));
  }

  private static String heading(Line line) {
    return keyword(line).equals("LET")
        ? firstStatement(line).orElseThrow().first().word()
        : keyword(line);
  }

  private static String keyword(Line line) {
    return firstStatement(line).map(Node::word).orElse("");
  }

  private static Optional<Node> firstStatement(Line line) {
    return line.parse().declared(SyntaxTree.class).stream()
        .flatMap(tree -> tree.statements().stream())
        .findFirst();
  }

  /**
   * Whether the new lines or the old ones read a name that only the others set, or jump to them.
   */
  private boolean isLinked(Review program) {
    for (Names.Use read :
        program.names().reads().values().stream().flatMap(List::stream).toList()) {
      List<Names.Use> setters = program.names().settersOf(read.node());
      if (!setters.isEmpty()
          && setters.stream().allMatch(set -> isNew(set.statement()) != isNew(read.statement()))) {
        return true;
      }
    }
    return stored.values().stream()
        .flatMap(line -> line.parse().declared(LineReference.class).stream())
        .anyMatch(jump -> !stored.containsKey(jump.number()));
  }

  private boolean isNew(Statement statement) {
    return stored.containsKey(statement.line().number());
  }

  private static boolean stops(Statement statement) {
    return statement.is("END") || statement.is("STOP") || statement.is("GOTO");
  }
}
