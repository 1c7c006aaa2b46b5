package tenprint.dialect.bootbasic.advice;

import java.util.HashSet;
import java.util.Set;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.program.Line;
import tenprint.engine.runtime.Executor;
import tenprint.engine.syntax.Node;

/** A negative result that print has shown as a large number. */
public final class NegativeNumbers extends Rule {
  /** A number further below 0 is more likely meant as a large one. */
  private static final int LOWEST = -9999;

  private final Executor executor;
  private final Set<String> differences = new HashSet<>();
  private Line line;
  private int value;

  public NegativeNumbers(Executor executor) {
    super("-");
    this.executor = executor;
  }

  /** Is told of each number that is printed. */
  public void notePrinted(int number) {
    if (number < 0 && number >= LOWEST && line == null) {
      line = executor.position().line();
      value = number;
    }
  }

  @Override
  protected void check(Node subtraction, Statement statement) {
    if (statement.isAssignment()) {
      differences.add(statement.node().first().word());
    }
  }

  /** The direct lines are reviewed last. */
  @Override
  protected void check(Review review) {
    if (line != null && review.scope() == Review.Scope.DIRECT) {
      if (printsDifference()) {
        review.warn(
            line,
            "negative",
            "%d is printed as %d, since print shows no negative numbers. Subtract the smaller number from the larger.",
            value,
            value & 0xFFFF);
      }
      line = null;
    }
  }

  /** Only subtraction gives a negative number. Any other large one is just large. */
  private boolean printsDifference() {
    String printed = line.text().replaceFirst("(?i).*print", "");
    return printed.contains("-") || differences.contains(printed.replace(";", "").strip());
  }
}
