package tenprint.notebook.check;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Interpreter;
import tenprint.notebook.report.Excerpt;

/** {@code %expect true CONDITION}. As for IF, any number but zero is true. */
record Condition(String condition) implements Expectation {
  /** A string, a number, or a name with the bracket that would make it an array or a function. */
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|\\d[\\w.]*|([A-Za-z_][\\w.]*[$%!#]?)( *\\()?");

  private static final Pattern COMPARISON = Pattern.compile("([^<=>]+)(<>|<=|>=|[<=>])([^<=>]+)");

  static Condition parse(String text) {
    if (text.isEmpty()) {
      throw Check.wrong("true CONDITION");
    }
    return new Condition(text);
  }

  @Override
  public Verdict judge(Evidence evidence) {
    String found = evaluate(evidence);
    Optional<BigDecimal> number = Value.number(found);
    if (number.isEmpty()) {
      return Verdict.failed(
          condition + " is " + Excerpt.of(found) + ", which is neither true nor false.");
    }
    return number.get().signum() != 0
        ? Verdict.held(condition + " is true")
        : Verdict.failed(
            condition + " should be true, but it is false." + values(evidence.machine().basic()));
  }

  /** bootBASIC has no comparisons. Where a machine refuses one, its two sides are compared here. */
  private String evaluate(Evidence evidence) {
    try {
      return evidence.evaluate(condition);
    } catch (BasicError refused) {
      Matcher sides = COMPARISON.matcher(condition);
      if (!refused.meaning().equals("Syntax error") || !sides.matches()) {
        throw refused;
      }
      BigDecimal left = Value.number(evidence.evaluate(sides.group(1))).orElseThrow(() -> refused);
      BigDecimal right = Value.number(evidence.evaluate(sides.group(3))).orElseThrow(() -> refused);
      return sides.group(2).indexOf("<=>".charAt(left.compareTo(right) + 1)) >= 0 ? "1" : "0";
    }
  }

  /** A sentence for each variable in the condition. */
  private String values(Interpreter basic) {
    Set<String> sentences = new LinkedHashSet<>();
    for (Matcher token = TOKEN.matcher(condition); token.find(); ) {
      String name = token.group(1);
      if (name != null && token.group(2) == null) {
        basic.lookUp(name).stream()
            .filter(binding -> binding.kind() == Binding.Kind.VARIABLE)
            .forEach(it -> sentences.add(" " + name + " is " + Excerpt.of(it.value()) + "."));
      }
    }
    return String.join("", sentences);
  }
}
