package tenprint.engine.advice.rules;

import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;

/** A FOR that counts away from its limit. */
final class Counting extends Rule {
  Counting() {
    super("FOR");
  }

  @Override
  protected void check(Node node, Statement statement) {
    Node first = statement.after("=");
    Node last = statement.after("TO");
    if (first == null || last == null) {
      return;
    }
    Node step = statement.after("STEP");
    // A variable as the limit may well stand for an empty range.
    double distance = Nodes.literal(last) - Nodes.value(first, statement.review());
    if (step == null && distance < 0) {
      statement.warn(
          "step",
          "FOR counts upwards, so it cannot get from %s to %s. To count down, write %s STEP -1.",
          statement.quote(first),
          statement.quote(last),
          statement.quote(node));
    } else if (step != null && distance * Nodes.literal(step) < 0) {
      statement.warn(
          "step",
          "STEP %s leads away from %s. Write STEP %s.",
          statement.quote(step),
          statement.quote(last),
          Nodes.text(-Nodes.literal(step)));
    }
  }
}
