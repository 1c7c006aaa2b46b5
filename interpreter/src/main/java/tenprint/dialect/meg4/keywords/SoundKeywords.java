package tenprint.dialect.meg4.keywords;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import tenprint.dialect.meg4.values.Errors;
import tenprint.engine.error.Failure;
import tenprint.engine.syntax.Keyword;
import tenprint.machine.meg4.sound.Dsp;
import tenprint.machine.meg4.sound.StockSound;

/** Sound effects and music. */
public final class SoundKeywords {
  private static final int FULL_VOLUME = 255;

  private final Dsp dsp;

  SoundKeywords(Dsp dsp) {
    this.dsp = dsp;
  }

  @Keyword(
      name = "sfx",
      syntax = "sfx(effect, channel, volume)\nsfx(\"name\"[, channel, volume[, note]])",
      help =
          "Plays a sound on a channel from 0 to 11, at a volume up to 255. A name is a stock sound: beep, coin, jump, laser, hit, bang, win or lose, or the tone square, triangle, saw or sine, which plays any note. A number is a WAV file from %import, or one of the 64 notes in the table at $500, which names a waveform at $20000.",
      example = "sfx(\"coin\")\ndelay(400)\nsfx(\"square\", 0, 255, NOTE_A_4)")
  public void sfx(int effect, int channel, int volume) {
    dsp.sfx(effect, channel, volume);
  }

  public void sfx(String name) {
    sfx(name, 0, FULL_VOLUME);
  }

  public void sfx(String name, int channel, int volume) {
    sfx(name, channel, volume, stock(name).pitch());
  }

  public void sfx(String name, int channel, int volume, int note) {
    dsp.sfx(stock(name), channel, volume, note);
  }

  @Keyword(
      name = "music",
      syntax = "music(track, row, volume)",
      help =
          "Plays a track, 0 to 7, from a row on, and repeats it. Volume 0 stops it. The track lies at $24000: each row is four notes of pitch, waveform, effect and parameter.",
      example =
          "outw($20000, 16)\noutw($20004, 16)\nPOKE $20007, 64\nmemset($20008, 100, 8)\nFOR row = 0 TO 7\n  POKE $24000 + 16 * row, NOTE_C_4 + 2 * row\n  POKE $24001 + 16 * row, 1\nNEXT row\nmusic(0, 0, 255)")
  public void music(int track, int row, int volume) {
    dsp.music(track, row, volume);
  }

  private static StockSound stock(String name) {
    return StockSound.named(name).orElseThrow(SoundKeywords::unknownSound);
  }

  private static Failure unknownSound() {
    return Errors.UNDEFINED.because(
        Stream.of(StockSound.values())
            .map(StockSound::title)
            .collect(
                Collectors.joining(
                    ", ",
                    "The stock sounds are ",
                    ". A sound from %import is played by its number.")));
  }
}
