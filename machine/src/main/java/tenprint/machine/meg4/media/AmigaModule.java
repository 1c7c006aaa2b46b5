package tenprint.machine.meg4.media;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.sound.Dsp;
import tenprint.machine.meg4.sound.Note;
import tenprint.machine.meg4.sound.Periods;
import tenprint.machine.meg4.sound.Waveform;

/** Reads a four-channel ProTracker module as a track or as the table of effects. */
public final class AmigaModule {
  private static final Set<String> TAGS = Set.of("M.K.", "M!K!", "4CHN", "FLT4");
  private static final int FIRST_SAMPLE_LENGTH = 42;
  private static final int SAMPLE_HEADER_SIZE = 30;
  private static final int SAMPLE_FINETUNE = 2;
  private static final int SAMPLE_VOLUME = 3;
  private static final int SAMPLE_LOOP_START = 4;
  private static final int SAMPLE_LOOP_LENGTH = 6;
  private static final int SONG_LENGTH = 950;
  private static final int ORDER = 952;
  private static final int TAG = 1080;
  private static final int PATTERNS = 1084;
  private static final int PATTERN_ROWS = 64;
  private static final int PATTERN_SIZE = PATTERN_ROWS * Note.ROW_SIZE;
  private static final int PATTERN_BREAK = 0xD;
  private static final int EXTENDED = 0xE;

  private final ByteBuffer file;
  private final int firstSample;

  public AmigaModule(byte[] bytes) {
    file = ByteBuffer.wrap(bytes);
    DamagedFile.unless(
        bytes.length >= PATTERNS
            && TAGS.contains(new String(bytes, TAG, PATTERNS - TAG, StandardCharsets.ISO_8859_1)),
        "This is not a four-channel Amiga module.");
    int lastPattern = 0;
    for (int at = ORDER; at < TAG; at++) {
      lastPattern = Math.max(lastPattern, byteAt(at));
    }
    firstSample = PATTERNS + (lastPattern + 1) * PATTERN_SIZE;
    DamagedFile.unless(firstSample <= bytes.length, "The module's patterns are cut short.");
  }

  /** Takes every waveform, and an effect from each row of the first channel. */
  void readEffects(Memory memory) {
    for (int row = 0; row < Dsp.EFFECTS; row++) {
      memory.write(
          Address.EFFECTS + row * Note.SIZE, noteAt(PATTERNS + row * Note.ROW_SIZE).bytes());
    }
    for (int wave = 1; wave <= Banks.WAVES; wave++) {
      readWaveform(wave, memory.banks());
    }
  }

  /**
   * Lays the patterns end to end, as far as they fit, and takes the waveforms that they use.
   *
   * @return how many rows the whole song has
   */
  public int readTrack(int number, Banks banks) {
    List<Note> notes = new ArrayList<>();
    int firstRow = 0;
    for (int position = 0; position < Math.min(byteAt(SONG_LENGTH), TAG - ORDER); position++) {
      firstRow = addPattern(byteAt(ORDER + position), firstRow, notes);
    }
    List<Note> kept = notes.subList(0, Math.min(notes.size(), Banks.BANK_SIZE / Note.SIZE));
    ByteBuffer track = ByteBuffer.wrap(banks.track(number));
    kept.forEach(note -> track.put(note.bytes()));
    kept.stream()
        .map(Note::wave)
        .distinct()
        .filter(Banks::isWave)
        .forEach(wave -> readWaveform(wave, banks));
    return notes.size() / Note.PER_ROW;
  }

  /** Whether a sample is longer than a waveform can be. */
  public boolean isTooLong(int number) {
    return file.getChar(headerOf(number)) > Waveform.MOST_SAMPLES;
  }

  /** Adds rows up to a break or the end, and gives the row at which the next pattern starts. */
  private int addPattern(int pattern, int firstRow, List<Note> notes) {
    int resumeAt = -1;
    for (int row = firstRow; row < PATTERN_ROWS && resumeAt < 0; row++) {
      for (int channel = 0; channel < Note.PER_ROW; channel++) {
        Note note =
            noteAt(PATTERNS + pattern * PATTERN_SIZE + row * Note.ROW_SIZE + channel * Note.SIZE);
        notes.add(note);
        if (note.effect() == PATTERN_BREAK) {
          // ProTracker writes the row in decimal, a digit to each half of the byte.
          resumeAt = ((note.parameter() >> 4) * 10 + (note.parameter() & 0xF)) % PATTERN_ROWS;
        }
      }
    }
    return Math.max(resumeAt, 0);
  }

  private Note noteAt(int at) {
    int period = file.getShort(at) & 0xFFF;
    int pitch = period == 0 ? 0 : Periods.pitchOf(period);
    int wave = byteAt(at) & 0x10 | byteAt(at + 2) >> 4;
    int effect = byteAt(at + 2) & 0xF;
    int parameter = byteAt(at + 3);
    return effect == EXTENDED
        ? new Note(pitch, wave, effect << 4 | parameter >> 4, parameter & 0xF)
        : new Note(pitch, wave, effect, parameter);
  }

  /** The console plays at half the Amiga's rate, so it keeps one sample of each word. */
  private void readWaveform(int number, Banks banks) {
    int header = headerOf(number);
    int length = Math.min(file.getChar(header), Waveform.MOST_SAMPLES);
    if (length == 0) {
      return;
    }
    int start = firstSample;
    for (int earlier = 1; earlier < number; earlier++) {
      start += Short.BYTES * file.getChar(headerOf(earlier));
    }
    DamagedFile.unless(
        start + Short.BYTES * (length - 1) < file.limit(), "Sample " + number + " is cut short.");
    char loopLength = file.getChar(header + SAMPLE_LOOP_LENGTH);
    ByteBuffer bank = ByteBuffer.wrap(banks.wave(number)).order(ByteOrder.LITTLE_ENDIAN);
    bank.putChar((char) length)
        .putChar(file.getChar(header + SAMPLE_LOOP_START))
        .putChar(loopLength > 1 ? loopLength : 0);
    bank.put(file.get(header + SAMPLE_FINETUNE)).put(file.get(header + SAMPLE_VOLUME));
    for (int i = 0; i < length; i++) {
      bank.put(file.get(start + Short.BYTES * i));
    }
  }

  /** Where a sample's length, finetune, volume, loop start and loop length lie. */
  private static int headerOf(int number) {
    return FIRST_SAMPLE_LENGTH + (number - 1) * SAMPLE_HEADER_SIZE;
  }

  private int byteAt(int at) {
    return file.get(at) & 0xFF;
  }
}
