package tenprint.library.atari.advice;

import java.util.Set;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;

/** A SOUND that is given no time: the statement only starts a note, and does not wait for it. */
final class UnheardNotes extends Rule {
  private static final String WAIT = "Put a wait after it, such as FOR T=1 TO 500:NEXT T.";

  UnheardNotes() {
    super("SOUND");
  }

  @Override
  protected void check(Node node, Statement sound) {
    Review review = sound.review();
    if (!review.isWhole() || !review.isShort() || !(Nodes.literal(node.last()) > 0)) {
      return;
    }
    for (Statement next : sound.following()) {
      if (next.is("SOUND") && Nodes.literal(next.node().first()) == Nodes.literal(node.first())) {
        sound.warn("no wait", "the next SOUND replaces this note before it is heard. " + WAIT);
        return;
      } else if (next.is("END")) {
        break;
      } else if (!Set.of("SOUND", "REM", "DATA", "PRINT", "?").contains(next.keyword())) {
        return;
      }
    }
    if (review.scope() == Review.Scope.PROGRAM) {
      sound.warn("no wait", "the end of the program silences the note before it is heard. " + WAIT);
    }
  }
}
