package tenprint.library.atari.advice;

import java.util.List;
import tenprint.engine.advice.Names;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** A text that is cut short, because its string's DIM is too small. */
final class StringSizes extends Rule {
  StringSizes() {
    super("LET");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (!statement.isAssignment()
        || !node.last().is(Kind.STRING)
        || !statement.review().isShort()) {
      return;
    }
    int length = node.last().word().codePointCount(0, node.last().word().length());
    List<Names.Use> dims =
        statement.review().names().settersOf(node.first()).stream()
            .filter(use -> use.statement().is("DIM"))
            .toList();
    if (dims.size() == 1 && size(dims.get(0)) < length) {
      statement.warn(
          node.first().word(),
          "%s has room for only %d characters, so the rest is cut off. Write DIM %1$s(%d).",
          statement.quote(node.first()),
          (int) size(dims.get(0)),
          length);
    }
  }

  /** The number in DIM A$(10). An array of strings has two, and gives NaN. */
  private static double size(Names.Use dim) {
    List<Node> parts = dim.statement().parts();
    for (int at = 0; at + 3 < parts.size(); at++) {
      if (parts.get(at) == dim.node() && parts.get(at + 3).is(Kind.WORD, ")")) {
        return Nodes.literal(parts.get(at + 2));
      }
    }
    return Double.NaN;
  }
}
