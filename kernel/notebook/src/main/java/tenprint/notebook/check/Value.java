package tenprint.notebook.check;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.notebook.report.Excerpt;

/** {@code %expect value EXPRESSION is VALUE}. */
record Value(String expression, String wanted) implements Expectation {
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[ED][-+]?\\d{1,3})?";
  private static final Pattern FORM =
      Pattern.compile("(?is)((?:[^\"]*+\"[^\"]*+\")*?[^\"]*?) is +(" + NUMBER + "|\".*\")");

  /** From here up, a machine that prints six digits may hide a difference of a whole unit. */
  private static final double ROUNDED_FROM = 1e5;

  private static final double PRINTED_PRECISION = 1e-5;

  /**
   * A sum's last digit depends on the order of its steps. A whole cent is never put down to that.
   */
  private static final double ROUNDING = 1e-6;

  private static final double MOST_ROUNDING = 0.005;

  /** A number with more digits is of double precision, in which that margin would be wide. */
  private static final int MOST_SINGLE_DIGITS = 10;

  static Value parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw Check.wrong("value EXPRESSION is VALUE, where the value is a number or a \"string\"");
    }
    return new Value(form.group(1).strip(), form.group(2));
  }

  /** The number that a machine's literal stands for, if it is one. */
  static Optional<BigDecimal> number(String literal) {
    return literal.matches("(?i)" + NUMBER)
        ? Optional.of(new BigDecimal(literal.replaceAll("[Dd]", "E")))
        : Optional.empty();
  }

  @Override
  public Verdict judge(Evidence evidence) {
    String found = evidence.evaluate(expression);
    Optional<BigDecimal> goal = number(wanted);
    Optional<BigDecimal> actual = number(found);
    if (goal.isPresent() && actual.isPresent()) {
      return compare(found, actual.get(), goal.get(), evidence);
    }
    // The machine reads the string itself, as it may have escapes or only capitals.
    return verdict(goal.isEmpty() && found.equals(evidence.evaluate(wanted)), found);
  }

  /** Numbers are equal if they print alike. Where printing rounds, the machine subtracts them. */
  private Verdict compare(String found, BigDecimal actual, BigDecimal goal, Evidence evidence) {
    boolean printAlike = actual.compareTo(goal) == 0;
    double size = goal.abs().doubleValue();
    boolean hasExponent = wanted.matches("(?i).*[ED].*");
    if (printAlike && (size < ROUNDED_FROM || hasExponent)) {
      return verdict(true, found);
    }
    if (!printAlike && differOnlyByRounding(actual, goal)) {
      return verdict(true, found);
    }
    if (actual.subtract(goal).abs().doubleValue() > size * PRINTED_PRECISION) {
      // bootBASIC prints a negative number as a large one.
      return verdict(goal.signum() < 0 && found.equals(evidence.evaluate(wanted)), found);
    }
    String gap = evidence.evaluate("(" + expression + ")-(" + wanted + ")");
    double missedBy = number(gap).map(BigDecimal::doubleValue).map(Math::abs).orElse(1.0);
    boolean holds = printAlike ? missedBy < 0.5 : missedBy == 0;
    return verdict(holds, printAlike ? gap + " away from " + found : found);
  }

  private static boolean differOnlyByRounding(BigDecimal actual, BigDecimal goal) {
    double gap = actual.subtract(goal).abs().doubleValue();
    return Math.max(actual.precision(), goal.precision()) <= MOST_SINGLE_DIGITS
        && gap < Math.min(goal.abs().doubleValue() * ROUNDING, MOST_ROUNDING);
  }

  private Verdict verdict(boolean holds, String found) {
    return holds
        ? Verdict.held(expression + " is " + wanted)
        : Verdict.failed(
            expression + " is " + Excerpt.of(found) + ", but it should be " + wanted + ".");
  }
}
