package tenprint.engine.advice.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.error.Span;
import tenprint.engine.program.Instruction;
import tenprint.engine.program.Line;
import tenprint.engine.program.LineReference;
import tenprint.engine.program.LineTarget;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Parse;
import tenprint.engine.program.Target;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Jumps that lead nowhere, and statements that nothing leads to. */
final class Jumps extends Rule {
  Jumps() {
    super("GOTO", "GOSUB", "IF", "ON", "ELSE");
  }

  @Override
  protected void check(Node node, Statement statement) {
    Review review = statement.review();
    if (statement.line().isNumbered() && review.knowsAllNames() && !loadsLines(review)) {
      missingLine(statement);
      if (statement.is("GOSUB")
          && review.isWhole()
          && !review.uses("RETURN")
          && !review.uses("POP")) {
        statement.warn(
            "return",
            "GOSUB never comes back, since the program has no RETURN. End the subroutine with RETURN.");
      }
    }
    if (statement.is("GOTO") && review.isShort()) {
      unreachable(statement);
    }
  }

  /** Whether the program may bring in lines or variables from a file. */
  static boolean loadsLines(Review review) {
    for (String keyword : List.of("CHAIN", "COMMON", "MERGE", "ENTER", "LOAD")) {
      if (review.scope() == Review.Scope.CHANGES
          ? review.everUses(keyword)
          : review.uses(keyword)) {
        return true;
      }
    }
    return false;
  }

  private static void missingLine(Statement statement) {
    Listing program = statement.line().listing();
    for (int number : destinations(statement)) {
      // A list after ON may hold a 0 for a case that cannot occur.
      if (number > 0 && program.line(number) == null) {
        Line next = program.lineFrom(number);
        statement.foresee(
            "line " + number,
            "the jump goes to line %d, which the program lacks. Add that line, or jump to one that exists, such as %d.",
            number,
            (next != null ? next : program.lineBefore(number)).number());
      }
    }
  }

  /** A dialect without RENUM may declare no references, and one with computed jumps no targets. */
  private static List<Integer> destinations(Statement statement) {
    List<Integer> numbers = new ArrayList<>();
    Parse parse = statement.line().parse();
    for (LineReference reference : parse.declared(LineReference.class)) {
      if (holds(statement, reference.span())) {
        numbers.add(reference.number());
      }
    }
    for (Instruction instruction : parse.instructions()) {
      for (Target target : instruction.stmt().targets()) {
        if (target instanceof LineTarget jump && holds(statement, instruction.span())) {
          numbers.add(jump.number());
        }
      }
    }
    return numbers;
  }

  private static boolean holds(Statement statement, Span span) {
    return span.start() >= statement.extent().start() && span.start() < statement.extent().end();
  }

  private static void unreachable(Statement jump) {
    Statement next = jump.nextInLine();
    if (next != null
        && !Set.of("ELSE", "END", "REM", "'", "DATA", "NEXT", "WEND", "ENDIF", "ENDWHILE")
            .contains(next.keyword())
        && jump.parts().stream().noneMatch(part -> part.is(Kind.WORD))) {
      jump.warn(
          "unreachable",
          "%s never runs, since it comes after a GOTO. Put it before that, or on a line of its own.",
          next.quote(next.node()));
    }
  }
}
