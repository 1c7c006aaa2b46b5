package tenprint.dialect.basic64k.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import tenprint.dialect.basic64k.values.Variables;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.LineTarget;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Parse;
import tenprint.engine.tree.Callable;

/** Finds the first compile error in some lines, from what their parses declare. */
public final class Checker {
  private final NumberedBasic basic;
  private final Variables variables;
  private boolean isProgramChecked;

  public Checker(NumberedBasic basic, Variables variables) {
    this.basic = basic;
    this.variables = variables;
  }

  /** A WHILE or a WEND, and the error if it has no partner. */
  public record Pairing(boolean opens, Failure unpaired) {}

  /** An error, and the line that it is in. */
  private record Finding(Line line, Failure failure) {
    private int column() {
      return failure.span().orElseThrow().start();
    }
  }

  /** Reports the program's first compile error, if it has one. */
  @Callable
  public void checkProgram() {
    if (!isProgramChecked) {
      basic.parseAll(basic.program());
      check(basic.program());
      isProgramChecked = true;
    }
  }

  /** The program must be checked again before it next runs. */
  public void noteEdited() {
    isProgramChecked = false;
  }

  /** Reports the first compile error in lines that are about to run. */
  public void check(Listing lines) {
    Optional<Finding> error = firstError(lines);
    if (error.isPresent()) {
      throw basic.error(error.get().failure(), error.get().line());
    }

    variables.review();
  }

  /** Jumps and loops are looked at only when no line has an error of its own. */
  private static Optional<Finding> firstError(Listing listing) {
    List<Finding> findings = new ArrayList<>();
    for (Line line : listing.lines()) {
      Parse parse = line.parse();
      for (Failure failure : parse.error().map(List::of).orElse(parse.declared(Failure.class))) {
        findings.add(new Finding(line, failure));
      }
      if (!findings.isEmpty()) {
        return first(findings);
      }
    }
    undefinedLine(listing).ifPresent(findings::add);
    unpairedLoop(listing).ifPresent(findings::add);
    return first(findings);
  }

  private static Optional<Finding> undefinedLine(Listing listing) {
    for (Line line : listing.lines()) {
      try {
        line.parse().declared(LineTarget.class).forEach(LineTarget::start);
      } catch (Failure missing) {
        return Optional.of(new Finding(line, missing));
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> unpairedLoop(Listing listing) {
    Deque<Finding> open = new ArrayDeque<>();
    for (Line line : listing.lines()) {
      for (Pairing pairing : line.parse().declared(Pairing.class)) {
        Finding finding = new Finding(line, pairing.unpaired());
        if (pairing.opens()) {
          open.addLast(finding);
        } else if (open.pollLast() == null) {
          return Optional.of(finding);
        }
      }
    }
    return Optional.ofNullable(open.peekFirst());
  }

  private static Optional<Finding> first(List<Finding> findings) {
    return findings.stream()
        .min(
            Comparator.comparingInt((Finding found) -> found.line().number())
                .thenComparingInt(Finding::column));
  }
}
