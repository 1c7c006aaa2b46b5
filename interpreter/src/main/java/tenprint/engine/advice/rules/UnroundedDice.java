package tenprint.engine.advice.rules;

import tenprint.engine.advice.Names;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** N=RND*10 with no INT, and then IF GUESS=N, which nobody can win. */
public final class UnroundedDice extends Rule {
  private final String floor;

  /**
   * @param floor the function that drops a fraction
   */
  public UnroundedDice(String floor) {
    super("LET");
    this.floor = floor;
  }

  @Override
  protected void check(Node node, Statement statement) {
    Review review = statement.review();
    if (!statement.isAssignment() || !review.isShort() || !isScaledFraction(node.last())) {
      return;
    }
    Node name = node.first();
    Names names = review.names();
    boolean holdsFractions = name.word().matches("\\w+") && !review.everUses("DEFINT");
    if (holdsFractions
        && names.settersOf(name).size() == 1
        && names.isRead(name)
        && names.reads().get(names.identity(name)).stream().anyMatch(UnroundedDice::isEquated)) {
      statement.warn(
          "unrounded",
          "%s gets a fraction, so a test with = almost never holds. Write %1$s=%2$s(%3$s).",
          statement.quote(name),
          floor,
          statement.quote(node.last()));
    }
  }

  private static boolean isScaledFraction(Node value) {
    if (value.is(Kind.INFIX, "+")) {
      return value.parts().stream().anyMatch(UnroundedDice::isScaledFraction);
    }
    return value.is(Kind.INFIX, "*")
        && value.parts().stream().anyMatch(part -> part.is(Kind.CALL, "RND"));
  }

  private static boolean isEquated(Names.Use use) {
    if (!use.statement().is("IF")) {
      return false;
    }
    Node test = use.statement().node().first();
    return test.is(Kind.INFIX, "=")
        && test.parts().stream().anyMatch(side -> side == use.node())
        && test.parts().stream().allMatch(side -> side == use.node() || isWhole(side, use));
  }

  /** A number as it is written, or a person's guess. */
  private static boolean isWhole(Node side, Names.Use use) {
    return side.is(Kind.NUMBER)
        || side.is(Kind.VARIABLE)
            && use.statement().review().names().settersOf(side).stream()
                .anyMatch(setter -> setter.statement().is("INPUT"));
  }
}
