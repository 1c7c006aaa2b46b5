package tenprint.dialect.meg4.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tenprint.dialect.meg4.runtime.Body;
import tenprint.dialect.meg4.runtime.Globals;
import tenprint.dialect.meg4.runtime.Routine;
import tenprint.engine.advice.Nodes;
import tenprint.engine.program.Line;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;
import tenprint.engine.syntax.SyntaxTree;

/**
 * A SUB or a FUNCTION as it is defined now, by this cell or an earlier one, with its statements.
 */
record Definition(Body body, List<Node> statements) {
  static Optional<Definition> named(String name, Globals globals) {
    if (!(globals.symbol(name) instanceof Routine routine)) {
      return Optional.empty();
    }
    List<Node> statements = new ArrayList<>();
    for (Line line : routine.body().lines()) {
      for (SyntaxTree tree : line.parse().declared(SyntaxTree.class)) {
        statements.addAll(tree.statements());
      }
    }
    return Optional.of(new Definition(routine.body(), statements));
  }

  /** The routine that a statement calls by its first name, or else null. */
  static String callee(Node statement) {
    boolean isCall =
        (statement.word().isEmpty() || statement.word().equals("GOSUB"))
            && !statement.parts().isEmpty();
    return isCall ? statement.first().word() : null;
  }

  /** Whether a statement calls a SUB, or a FUNCTION in one of its expressions. */
  static boolean calls(Node statement, String routine) {
    return routine.equals(callee(statement))
        || Nodes.operands(statement).stream().anyMatch(call -> call.is(Kind.ELEMENT, routine));
  }

  String name() {
    return body.name();
  }

  boolean isRecursive() {
    return statements.stream().anyMatch(statement -> calls(statement, name()));
  }

  boolean isParameter(String variable) {
    return statements.get(0).parts().stream().anyMatch(part -> part.is(Kind.TARGET, variable));
  }

  /** The first statement that gives a variable a value. */
  Optional<Node> firstSetter(String variable) {
    return statements.stream()
        .filter(
            statement ->
                statement.parts().stream().anyMatch(part -> part.is(Kind.TARGET, variable)))
        .findFirst();
  }
}
