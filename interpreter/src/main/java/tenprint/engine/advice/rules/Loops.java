package tenprint.engine.advice.rules;

import java.util.List;
import java.util.Set;
import tenprint.engine.advice.Names;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Loops that do not repeat, or do not end. */
final class Loops extends Rule {
  /** The statements by which control may leave a loop's lines, or a variable change unseen. */
  private static final Set<String> EXITS =
      Set.of(
          "GOTO", "GO TO", "GOSUB", "ON", "IF", "RETURN", "END", "STOP", "RUN", "POP", "POKE",
          "SYSTEM");

  Loops() {
    super("FOR", "NEXT", "WHILE");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (!statement.review().isWhole() || !statement.review().isShort() || node.parts().isEmpty()) {
      return;
    }
    if (statement.is("NEXT")) {
      strayNext(statement);
    } else if (statement.is("WHILE")
        && !statement.review().uses("WEND")
        && !statement.review().uses("ENDWHILE")) {
      statement.blame(
          node,
          "nothing closes the WHILE. %s",
          statement.review().language().phrasebook().howTo("WHILE").orElse(""));
    } else if (statement.is("WHILE")) {
      unchangingTest(statement);
    } else {
      missingNext(statement);
      sharedCounter(statement);
      crossed(statement);
    }
  }

  private static void strayNext(Statement next) {
    if (!next.review().everUses("FOR")) {
      next.explain(
          next.node(),
          "No FOR opens this loop. Put one above the lines to repeat, such as FOR %s=1 TO 5.",
          next.quote(next.node().first()));
    }
  }

  private static void missingNext(Statement loop) {
    Review review = loop.review();

    int bare = 0;
    for (Statement next : review.all("NEXT")) {
      bare += next.parts().isEmpty() ? 1 : 0;
      if (names(next, loop)) {
        return;
      }
    }
    if (bare == 0 || isOneTooMany(loop)) {
      String counter = loop.quote(loop.node().first());
      loop.foresee(
          "next " + counter,
          "FOR %s has no NEXT, so nothing is repeated. Put NEXT %1$s after the last line to repeat.",
          counter);
    }
  }

  /** A NEXT with no name closes the inner loop, so it is the outermost that stays open. */
  private static boolean isOneTooMany(Statement loop) {
    Review review = loop.review();
    return review.all("FOR").size() > review.all("NEXT").size()
        && review.all("FOR").get(0) == loop
        && review.all("FOR").get(1) == loop.following().get(0)
        && EXITS.stream().noneMatch(review::uses)
        && review.all("NEXT").stream().allMatch(next -> next.parts().isEmpty());
  }

  private static void sharedCounter(Statement loop) {
    for (Statement inner : loop.following()) {
      if (inner.is("NEXT") || EXITS.contains(inner.keyword())) {
        return;
      }
      if (inner.is("FOR") && names(inner, loop)) {
        inner.warn(
            "shared counter",
            "%s is already the counter of the outer loop. Give the inner loop another variable.",
            inner.quote(inner.node().first()));
      }
    }
  }

  /** FOR I, FOR J, NEXT I, NEXT J. */
  private static void crossed(Statement loop) {
    List<Statement> rest =
        loop.following().stream()
            .filter(other -> other.is("FOR") || other.is("NEXT"))
            .limit(3)
            .toList();
    if (rest.size() == 3
        && rest.get(0).is("FOR")
        && rest.get(1).is("NEXT")
        && rest.get(2).is("NEXT")
        && !rest.get(1).isConditional()
        && !names(rest.get(0), loop)
        && names(rest.get(1), loop)
        && !names(rest.get(1), rest.get(0))
        && names(rest.get(2), rest.get(0))
        && !loop.review().uses("GOTO")
        && !loop.review().uses("IF")) {
      rest.get(1)
          .warn(
              "crossed",
              "the outer loop ends before the inner one. Put %s first, and %s after it.",
              rest.get(2).quote(rest.get(2).node()),
              rest.get(1).quote(rest.get(1).node()));
    }
  }

  private static void unchangingTest(Statement loop) {
    List<Node> operands = Nodes.operands(loop.node());
    if (!Nodes.isComparison(loop.node().first())
        || operands.isEmpty()
        || !operands.stream().allMatch(operand -> operand.is(Kind.VARIABLE))
        || loop.review().all("WHILE").size() > 1
        || loop.review().words().stream().anyMatch(word -> word.startsWith("ON "))) {
      return;
    }
    for (Statement inner : loop.following()) {
      if (EXITS.contains(inner.keyword())
          || operands.stream().anyMatch(name -> sets(inner, name))) {
        return;
      }
      if (inner.is("WEND") || inner.is("ENDWHILE")) {
        loop.warn(
            "endless",
            "nothing in the loop changes %s, so once it starts it never ends. Give %1$s a new value before %s.",
            loop.quote(operands.get(0)),
            inner.keyword());
        return;
      }
    }
  }

  private static boolean sets(Statement statement, Node name) {
    return statement.review().names().settersOf(name).stream()
        .anyMatch(use -> use.statement() == statement);
  }

  /** Whether a FOR or a NEXT names the counter of a loop. */
  private static boolean names(Statement statement, Statement loop) {
    Names names = loop.review().names();
    for (Node part : statement.parts()) {
      if (part.is(Kind.TARGET)
          && names.identity(part).equals(names.identity(loop.node().first()))) {
        return true;
      }
    }
    return false;
  }
}
