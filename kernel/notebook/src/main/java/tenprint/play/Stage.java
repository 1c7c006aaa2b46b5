package tenprint.play;

import java.util.function.UnaryOperator;
import tenprint.jupyter.Bundle;

/** The outputs of the cell that is being played. */
public interface Stage {
  /** Shows the picture with a live view added to it, and stops updating it. */
  void coverPicture(UnaryOperator<Bundle> addLiveForm);

  /** Makes the picture an ordinary one again. */
  void uncoverPicture();

  /** Sends the text and the picture so far, unless a live view shows them. */
  void tick();

  void note(String text);
}
