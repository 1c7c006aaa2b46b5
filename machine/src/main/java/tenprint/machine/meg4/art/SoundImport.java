package tenprint.machine.meg4.art;

import java.util.Arrays;
import tenprint.machine.Fault;
import tenprint.machine.codec.WavDecoder;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.sound.Note;
import tenprint.machine.meg4.sound.Periods;
import tenprint.machine.meg4.sound.Waveform;

/**
 * Makes a recording into a waveform. The pitch of a note sets how fast a waveform is played, so the
 * recording is resampled for the highest C at which all of it fits.
 */
final class SoundImport {
  private static final int LOWEST_OCTAVE = 4;
  private static final int HIGHEST_OCTAVE = 7;

  private final WavDecoder wav;
  private int octave = LOWEST_OCTAVE;

  SoundImport(byte[] file) {
    wav = WavDecoder.read(file).orElseThrow(SoundImport::unreadable);
    if (wav.frames() == 0) {
      throw new Fault("Damaged file", "The WAV file holds no sound.");
    }
    while (octave < HIGHEST_OCTAVE
        && rate(octave) < wav.rate()
        && length(octave + 1) <= Waveform.MOST_SAMPLES) {
      octave++;
    }
  }

  /** Returns what was done, in words. */
  String store(int number, Memory memory) {
    byte[] samples = new byte[(int) Math.min(length(octave), Waveform.MOST_SAMPLES)];
    double step = wav.rate() / rate(octave);
    for (int i = 0; i < samples.length; i++) {
      long level = Math.round(mean(i * step, (i + 1) * step) / (1 << Byte.SIZE));
      samples[i] = (byte) Math.min(Byte.MAX_VALUE, level);
    }
    new Waveform(memory.banks().wave(number)).set(samples, false, 0);
    return "waveform "
        + number
        + ", for NOTE_C_"
        + octave
        + setEffect(number, memory)
        + losses(samples);
  }

  /** The effect of the same number plays it, unless that one is in use for another waveform. */
  private String setEffect(int number, Memory memory) {
    int address = Address.EFFECTS + number * Note.SIZE;
    int wave = memory.getByte(address + 1);
    if (wave != 0 && wave != number) {
      return ". Effect " + number + " is in use, so name it in another entry of the table at $500.";
    }
    memory.write(address, new Note(Periods.pitchOfC(octave), number, 0, 0).bytes());
    return ": sfx(" + number + ", 0, 255) plays it.";
  }

  private String losses(byte[] samples) {
    if (samples.length < length(octave)) {
      return " It lasts %s seconds, and only the first %s fit."
          .formatted(seconds(length(octave)), seconds(samples.length));
    }
    return Arrays.equals(samples, new byte[samples.length])
        ? " It is silent, or too quiet for 8 bits."
        : "";
  }

  private double seconds(long samples) {
    return Math.round(100 * samples / rate(octave)) / 100.0;
  }

  /** Averages all channels between two moments, which also keeps high tones from aliasing. */
  private double mean(double from, double to) {
    double sum = 0;
    for (int frame = (int) from; frame < Math.min(to, wav.frames()); frame++) {
      double share = Math.min(to, frame + 1) - Math.max(from, frame);
      for (int channel = 0; channel < wav.channels(); channel++) {
        sum += share * wav.sample(frame, channel);
      }
    }
    return sum / (to - from) / wav.channels();
  }

  private long length(int octave) {
    return (long) Math.ceil(wav.frames() * rate(octave) / wav.rate());
  }

  private static double rate(int octave) {
    return Periods.rate(Periods.pitchOfC(octave));
  }

  private static Fault unreadable() {
    return new Fault(
        "Damaged file", "The WAV file is damaged or compressed. Save it again as 16-bit PCM.");
  }
}
