package tenprint.dialect.meg4.advice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tenprint.dialect.meg4.runtime.Globals;
import tenprint.dialect.meg4.runtime.Routine;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** A variable that is local where it was meant to be global, or the reverse. */
final class Scopes extends Rule {
  private final Globals globals;

  /** Each routine's name and a variable that has been local to it, with a space between. */
  private final Set<String> formerLocals = new HashSet<>();

  Scopes(Globals globals) {
    this.globals = globals;
  }

  @Override
  protected void check(Review review) {
    Definition routine = null;
    Deque<String> counters = new ArrayDeque<>();
    for (Statement statement : review.statements()) {
      Node node = statement.node();
      if (statement.is("SUB") || statement.is("FUNCTION")) {
        routine = Definition.named(node.first().word(), globals).orElse(null);
      } else if (statement.is("END")
          && !node.parts().isEmpty()
          && !node.first().is(Kind.WORD, "IF")) {
        routine = null;
      } else if (statement.is("FOR")) {
        counters.push(node.first().word());
      } else if (statement.is("NEXT")) {
        counters.poll();
      } else if (statement.isAssignment() && routine != null) {
        assignment(statement, routine, !counters.isEmpty());
      } else if (statement.isAssignment()) {
        resultInScratch(statement);
      }
      if (!counters.isEmpty()) {
        sharedCounter(statement, counters);
      }
    }
  }

  private void assignment(Statement statement, Definition routine, boolean isInLoop) {
    String name = statement.node().first().word();
    boolean isUpdate = Nodes.reads(statement.node().last(), name);
    boolean isLocal = routine.body().local(name) != null;
    String key = routine.name() + " " + name;
    if (isUpdate ? !isLocal || isInLoop : !isLocal && !formerLocals.contains(key)) {
      return;
    }
    if (routine.firstSetter(name).orElse(null) != statement.node()) {
      return;
    }
    if (isUpdate) {
      forgetful(statement, routine);
    } else if (isLocal) {
      formerLocals.add(key);
    } else if (isReadIn(routine, name)
        && statement.review().names().settersOf(statement.node().first()).stream()
            .allMatch(use -> routine.body().contains(use.statement().line()))) {
      statement.warn(
          name,
          "%s was local to %s, and is now the global that another cell has set. Rename one of the two.",
          name,
          routine.name());
    }
  }

  /** A local that is updated before it is set. It is fine as a count that the routine then uses. */
  private static void forgetful(Statement update, Definition routine) {
    String name = update.node().first().word();
    List<Node> readers =
        routine.statements().stream()
            .filter(
                other ->
                    Nodes.reads(other, name)
                        && !(other.word().equals("LET") && other.first().word().equals(name)))
            .toList();
    boolean isLoop = routine.name().equals(Routine.LOOP);
    boolean jumps =
        routine.statements().stream()
            .anyMatch(
                other ->
                    other.word().equals("GOTO")
                        || other.word().equals("IF") && !other.last().is(Kind.WORD));
    boolean feedsAnother =
        readers.stream()
            .anyMatch(
                other -> other.word().equals("LET") && Nodes.reads(other, other.first().word()));
    if (!jumps && (isLoop ? !feedsAnother : readers.isEmpty())) {
      update.warn(
          name,
          "%s is local to %s, so it starts as 0 in every %s. To keep its value, put %1$s = 0 at the top level.",
          name,
          routine.name(),
          isLoop ? "frame" : "call");
    }
  }

  /** t = fact(5), where each call of fact needs a t of its own. */
  private void resultInScratch(Statement statement) {
    String name = statement.node().first().word();
    for (Node call : Nodes.operands(statement.node().last())) {
      Definition routine =
          call.is(Kind.ELEMENT) ? Definition.named(call.word(), globals).orElse(null) : null;
      if (routine != null
          && routine.isRecursive()
          && !routine.isParameter(name)
          && routine.firstSetter(name).isPresent()) {
        statement.warn(
            name,
            "%s is set at the top level, so all calls of %s share this one %1$s%s. Give the %1$s in %2$s another name.",
            name,
            routine.name(),
            routine.body().local(name) == null
                ? ""
                : " once its cell runs again, or is saved and loaded");
      }
    }
  }

  /** A call, inside a loop, of a routine that counts with the same global. */
  private void sharedCounter(Statement statement, Deque<String> counters) {
    List<String> callees = new ArrayList<>();
    callees.add(Definition.callee(statement.node()));
    for (Node call : Nodes.operands(statement.node())) {
      callees.add(call.is(Kind.ELEMENT) ? call.word() : null);
    }
    for (String callee : callees) {
      Definition routine = callee == null ? null : Definition.named(callee, globals).orElse(null);
      for (Node inner : routine == null ? List.<Node>of() : routine.statements()) {
        String name = inner.word().equals("FOR") ? inner.first().word() : "";
        if (counters.contains(name) && routine.body().local(name) == null) {
          statement.warn(
              name,
              "%s counts with %s too, which is global, so it moves this loop on. Give one of the loops another name.",
              callee,
              name);
        }
      }
    }
  }

  private static boolean isReadIn(Definition routine, String name) {
    return routine.statements().stream().anyMatch(statement -> Nodes.reads(statement, name));
  }
}
