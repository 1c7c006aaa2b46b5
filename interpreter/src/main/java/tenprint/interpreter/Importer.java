package tenprint.interpreter;

import java.nio.file.Path;
import java.util.OptionalInt;
import tenprint.machine.Chart;

/** Takes a user's own art and sound into a machine. Whatever fails changes nothing. */
public interface Importer {
  /**
   * Imports a picture, a sound, a tune or a map.
   *
   * @param number the sprite, waveform or track that it goes to; by default the first
   * @return what the file became, and what of it did not fit, in words
   */
  String importFile(Path file, OptionalInt number);

  /** Draws sprites from text that has a character for each pixel, and returns their picture. */
  Chart drawSprites(int first, Source text);
}
