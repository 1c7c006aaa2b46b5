package tenprint.engine.advice.rules;

import java.util.List;
import java.util.Map;
import tenprint.engine.advice.History;
import tenprint.engine.advice.Names;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.syntax.Node.Kind;

/** Variables and arrays that are read, though nothing gives them a value. */
public final class UnsetNames extends Rule {
  /** Each suspect costs a search, and only three can be reported. */
  private static final int MOST_SUSPECTS = 20;

  @Override
  protected void check(Review review) {
    if (!review.knowsAllNames() || Jumps.loadsLines(review)) {
      return;
    }
    int suspects = 0;
    for (Map.Entry<String, List<Names.Use>> read : review.names().reads().entrySet()) {
      Names.Use first = read.getValue().get(0);
      if (isSuspect(read.getKey(), first, review)
          && suspects++ < MOST_SUSPECTS
          && (first.node().is(Kind.ELEMENT) || !review.language().hasValue(first.name()))) {
        new UnsetName(read.getKey(), read.getValue()).explain();
      }
    }
  }

  /** A program starts afresh, while a direct line goes on from all that came before. */
  private static boolean isSuspect(String identity, Names.Use first, Review review) {
    History history = review.history();
    if (review.scope() == Review.Scope.PROGRAM) {
      return !review.names().sets().containsKey(identity)
          && (history.hasTypedValue(identity) || !history.hasTyped(identity));
    }
    return !history.hasSet(identity) || history.isEditedSince(identity, first.statement().line());
  }
}
