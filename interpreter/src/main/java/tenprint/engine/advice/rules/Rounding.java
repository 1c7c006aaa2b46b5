package tenprint.engine.advice.rules;

import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;

/** A fraction that is put in a variable for whole numbers. */
final class Rounding extends Rule {
  Rounding() {
    super("LET");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (statement.isAssignment()
        && node.first().word().endsWith("%")
        && Math.abs(Nodes.literal(node.last()) % 1) > 0) {
      String name = statement.quote(node.first());
      statement.warn(
          "rounding",
          "%s holds only whole numbers, so %s loses its fraction. Call it %s, without the %%.",
          name,
          statement.quote(node.last()),
          Spellings.stem(name));
    }
  }
}
