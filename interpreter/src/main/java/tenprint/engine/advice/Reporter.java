package tenprint.engine.advice;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.engine.syntax.Chars;
import tenprint.machine.Teletype;

/** Picks the findings that are worth a warning, and shows them. */
final class Reporter {
  private static final int MOST_WARNINGS = 3;

  private final Teletype teletype;
  private final Set<String> files = new HashSet<>();

  /** The cell under which each warning came. Running that cell again must not lose its warning. */
  private final Map<String, String> told = new HashMap<>();

  private final Set<String> spentCauses = new HashSet<>();
  private Line explained;

  /** The origin of the cell that is running; null outside a notebook. */
  private String cell;

  Reporter(Teletype teletype) {
    this.teletype = teletype;
  }

  void enterCell(String origin) {
    cell = origin;
  }

  /** A line without a number is about to run. If it is not the cell's, it is a file's. */
  void noteSource(Line line) {
    if (cell != null && !line.origin().source().equals(cell)) {
      files.add(line.origin().source());
    }
  }

  /** The hint that the findings give for an error. What the error makes plain gets no warning. */
  Optional<String> hint(List<Finding> findings, ErrorCode code, Line line, Span span) {
    Optional<String> hint = Optional.empty();
    for (Finding finding : findings) {
      if (finding.isAt(line, span) || finding.line() == line && code.isTypeMismatch()) {
        spentCauses.add(finding.cause());
      }
      if (hint.isEmpty() && finding.isAt(line, span) && finding.role() != Finding.Role.WARNING) {
        explained = line;
        hint =
            Optional.of(Chars.capital(finding.advice().charAt(0)) + finding.advice().substring(1));
      }
    }
    return hint;
  }

  /** One mistake often trips several rules, so a line gets one warning at most. */
  void warn(List<Finding> findings) {
    Set<Line> lines = new HashSet<>();
    for (Finding finding : findings) {
      boolean isNewCause =
          finding.role() != Finding.Role.HINT
              && finding.line() != explained
              && spentCauses.add(finding.cause());
      if (isNewCause
          && lines.size() < MOST_WARNINGS
          && lines.add(finding.line())
          && isNews(finding)) {
        teletype.note("Warning: In " + where(finding.line()) + ", " + finding.advice());
      }
    }
  }

  void endCell() {
    spentCauses.clear();
    explained = null;
    cell = null;
  }

  /** A stored line may be run by many cells, and only the first of them warns of it. */
  private boolean isNews(Finding finding) {
    Line line = finding.line();
    if (cell == null || line.origin().source().equals(cell) && !line.isNumbered()) {
      return true;
    }
    String key = finding.cause() + " " + line.origin().source() + " " + line.text();
    return told.computeIfAbsent(key, first -> cell).equals(cell);
  }

  private String where(Line line) {
    return line.isNumbered()
        ? "line " + line.number()
        : "line " + line.origin().row() + " of " + home(line.origin().source());
  }

  private String home(String source) {
    if (source.equals(cell) || source.isEmpty()) {
      return "this cell";
    }
    return cell == null || files.contains(source) ? source : "an earlier cell";
  }
}
