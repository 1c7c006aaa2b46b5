package tenprint.notebook.output;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Base64;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Frontend;
import tenprint.machine.Sound;
import tenprint.media.Wav;
import tenprint.notebook.report.Notes;

/** Shows a cell's sound in the browser's audio player. */
public final class AudioPlayer {
  /** Two minutes of sound are 14 MB, and an interrupt cannot wait for those to be sent. */
  public static final int SECONDS_AFTER_INTERRUPT = 5;

  public static final String INTERRUPTED =
      "An interrupt keeps only "
          + SECONDS_AFTER_INTERRUPT
          + " seconds of sound. To hear more, stop the program with %seconds.";

  private AudioPlayer() {}

  static void show(Sound sound, Frontend frontend) {
    if (!sound.cut() && sound.seconds() <= SECONDS_AFTER_INTERRUPT) {
      frontend.show(bundle(sound));
    } else if (!frontend.newDisplay().offer(() -> bundle(sound))) {
      frontend.show(bundle(startOf(sound)));
      frontend.show(Notes.bundle(INTERRUPTED));
    } else if (sound.cut()) {
      frontend.show(Notes.bundle(Notes.SOUND_CUT));
    }
  }

  private static Sound startOf(Sound sound) {
    int length = Math.min(sound.samples().length, SECONDS_AFTER_INTERRUPT * sound.sampleRate());
    return new Sound(sound.sampleRate(), Arrays.copyOf(sound.samples(), length), true);
  }

  /**
   * An untrusted notebook keeps {@code src} on the audio element, but not on a source in it. The
   * caption shows where the element is stripped, as many viewers of Markdown do.
   */
  private static Bundle bundle(Sound sound) {
    String wav = Base64.getEncoder().encodeToString(Wav.encode(sound));
    // The first String.format loads locale data, which an interrupt would wait for.
    String caption =
        "[Sound, " + BigDecimal.valueOf(Math.round(100 * sound.seconds()), 2) + " seconds]";
    return new Bundle(caption)
        .withHtml(
            "<audio controls src=\"data:audio/wav;base64," + wav + "\">" + caption + "</audio>");
  }
}
