package tenprint.notebook;

import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Frontend;
import tenprint.machine.Sound;
import tenprint.media.Wav;

/** Shows a cell's sound in the browser's audio player. */
final class Player {
  /** Two minutes of sound are 14 MB, and an interrupt cannot wait for those to be sent. */
  static final int SECONDS_AFTER_INTERRUPT = 10;

  static final String INTERRUPTED =
      "An interrupt keeps only "
          + SECONDS_AFTER_INTERRUPT
          + " seconds of sound. To hear more, stop the program with %seconds.";

  private Player() {}

  static void show(Sound sound, Frontend frontend) {
    if (frontend.isInterrupted() && (sound.cut() || sound.seconds() > SECONDS_AFTER_INTERRUPT)) {
      int length = Math.min(sound.samples().length, SECONDS_AFTER_INTERRUPT * sound.sampleRate());
      short[] start = Arrays.copyOf(sound.samples(), length);
      frontend.show(bundle(new Sound(sound.sampleRate(), start, true)));
      frontend.show(Notes.bundle(INTERRUPTED));
      return;
    }
    frontend.show(bundle(sound));
    if (sound.cut()) {
      frontend.show(Notes.bundle(Notes.SOUND_CUT));
    }
  }

  /**
   * An untrusted notebook keeps {@code src} on the audio element, but not on a source in it. The
   * caption shows where the element is stripped, as many viewers of Markdown do.
   */
  private static Bundle bundle(Sound sound) {
    String wav = Base64.getEncoder().encodeToString(Wav.encode(sound));
    String caption = String.format(Locale.ROOT, "[Sound, %.2f seconds]", sound.seconds());
    return new Bundle(caption)
        .withHtml(
            "<audio controls src=\"data:audio/wav;base64," + wav + "\">" + caption + "</audio>");
  }
}
