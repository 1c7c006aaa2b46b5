package tenprint.engine.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.Executor;
import tenprint.machine.Break;
import tenprint.machine.Teletype;

/**
 * Gathers what a cell stores and runs, reviews it when the cell is over, and gives the warnings.
 * Coming last, it cannot change a result, and its rules can see what the run left behind.
 */
public final class Advisor implements Warnings {

  /** More lines than these are not reviewed, and get no warnings. */
  private static final int MOST_LINES = 5000;

  /** No cell should wait for more lines to be parsed, only so that they can be reviewed. */
  private static final int LONG_PROGRAM = 300;

  private final Supplier<Language> language;
  private final Reporter reporter;
  private final Executor executor;
  private final PendingLines pending = new PendingLines();
  private final History history = new History();

  private RuleBook rules;
  private Listing program;
  private boolean hadProgram;
  private boolean isOn = true;
  private Cell cell = new Cell();

  /** What is known of the cell that is running. */
  private static final class Cell {
    final List<Line> direct = new ArrayList<>();
    final LineEdits edits = new LineEdits();
    final Map<String, Finding> atRunTime = new LinkedHashMap<>();

    boolean isMuted;
    boolean hasFailed;
  }

  public Advisor(Supplier<Language> language, Teletype teletype, Executor executor) {
    this.language = language;
    reporter = new Reporter(teletype);
    this.executor = executor;
  }

  /** Gives it the stored program, on a machine that has one. */
  public void setProgram(Listing program) {
    this.program = program;
  }

  public void setOn(boolean isOn) {
    this.isOn = isOn;
  }

  /** What comes next is the work of a notebook's cell. */
  public void enterCell(String origin) {
    reporter.enterCell(origin);
  }

  /**
   * A numbered line was stored, or deleted if it is null.
   *
   * @param old the line that had its number, or null
   */
  public void stored(Line line, Line old) {
    history.noteEdit();
    cell.isMuted |= !isOn;
    if (line != null && line.listing().lines().size() <= MOST_LINES) {
      cell.edits.add(line, old);
    }
  }

  /** Lines without numbers are about to run. */
  public void running(Listing lines) {
    cell.edits.endBatch(lines.lineFrom(0));
    cell.isMuted |= !isOn;
    for (Line line : lines.lines()) {
      if (cell.direct.size() <= MOST_LINES) {
        cell.direct.add(line);
        history.noteDirect(line);
      }
      reporter.noteSource(line);
    }
  }

  @Override
  public void warn(String cause, String advice) {
    Position at = executor.position();
    if (isOn && at != null && !at.isEnd()) {
      cell.atRunTime.putIfAbsent(cause, new Finding(at.line(), cause, advice));
    }
  }

  /** An error ends the cell. */
  public void noteFailure() {
    cell.hasFailed = true;
  }

  /** The same, for an error in a line. Gives the mistake that caused it, if a rule knows one. */
  public Optional<String> explain(ErrorCode code, Line line, Span span) {
    noteFailure();
    if (!line.isParsed() || line.parse().error().isPresent()) {
      return Optional.empty();
    }
    return reporter.hint(review(), code, line, span);
  }

  /** Gives the cell's warnings. */
  public void endCell() {
    try {
      // Even with warnings off, later cells need to know what this one has set.
      List<Finding> findings = review();
      reporter.warn(cell.isMuted ? List.of() : findings);
    } finally {
      history.endCell();
      reporter.endCell();
      hadProgram = program != null && !program.isEmpty();
      cell = new Cell();
    }
  }

  private List<Finding> review() {
    List<Finding> findings = new ArrayList<>(cell.edits.findings());
    try {
      if (!reviewInto(findings)) {
        return List.of();
      }
    } catch (Break | Failure | OutOfMemoryError givenUp) {
      // A line was too large to parse in the time or the memory that is left.
      return List.of();
    }
    findings.addAll(cell.atRunTime.values());
    return findings;
  }

  /** Returns false if the cell has failed with a syntax error, which comes before any warning. */
  private boolean reviewInto(List<Finding> findings) {
    Review direct =
        read(Review.Scope.DIRECT, cell.direct.size() > MOST_LINES ? List.of() : cell.direct, true);
    boolean ran =
        program != null && (direct.uses("RUN") || direct.uses("GOTO") || direct.uses("GOSUB"));
    Review numbered = ran ? readProgram() : read(Review.Scope.STORED, unrunLines(), false);
    if (cell.hasFailed && direct.brokenLines().size() + numbered.brokenLines().size() > 0) {
      return false;
    }
    List<Finding> inProgram = numbered.findings();
    findings.addAll(inProgram);
    findings.addAll(direct.findings());
    if (ran) {
      findings.addAll(afterRun(direct, numbered));
      pending.clear(numbered, inProgram);
      history.noteEdit();
    }
    return true;
  }

  private List<Finding> afterRun(Review direct, Review numbered) {
    List<Statement> runs = direct.all("RUN");
    if (program.isEmpty()
        && direct.statements().size() == 1
        && !runs.isEmpty()
        && runs.get(0).parts().isEmpty()
        && !hadProgram) {
      String advice =
          "RUN has no program to run. Only lines that start with a number are stored: run the cell that holds them first.";
      return List.of(new Finding(runs.get(0).line(), "no program", advice));
    }
    Optional<Finding> leftovers = cell.edits.leftovers(numbered);
    return leftovers.isPresent() ? List.of(leftovers.get()) : List.of();
  }

  private Review readProgram() {
    if (program.lines().size() <= LONG_PROGRAM || cell.edits.startOver(program)) {
      return read(Review.Scope.PROGRAM, program.lines(), true);
    }
    List<Line> due = program.lines().size() > MOST_LINES ? List.of() : pending.due(program);
    return read(pending.hasUnparsed() ? Review.Scope.STORED : Review.Scope.CHANGES, due, true);
  }

  private List<Line> unrunLines() {
    List<Line> lines = cell.edits.lines();
    return lines.size() > LONG_PROGRAM ? List.of() : lines;
  }

  private Review read(Review.Scope scope, Collection<Line> lines, boolean hasRun) {
    if (rules == null) {
      rules = new RuleBook(language.get().rules());
    }
    Review review = new Review(language.get(), rules, history, scope, lines);
    history.learn(review, hasRun);
    return review;
  }
}
