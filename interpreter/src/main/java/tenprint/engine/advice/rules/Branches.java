package tenprint.engine.advice.rules;

import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** An IF that is spread over several lines, where an IF ends with its line. */
final class Branches extends Rule {
  Branches() {
    super("IF");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (!node.parts().isEmpty()
        && node.last().is(Kind.WORD, "THEN")
        && statement.line().text().substring(node.end()).isBlank()
        && statement.review().isShort()) {
      statement.warn(
          "block if",
          "nothing follows THEN, so the lines below always run. Put what the IF should do after THEN, on the same line.");
    }
  }
}
