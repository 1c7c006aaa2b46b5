package tenprint.machine.meg4.art;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tenprint.machine.meg4.media.AmigaModule;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.sound.Note;
import tenprint.machine.meg4.sound.Waveform;

/** Makes a ProTracker module into a track. Its samples become the waveforms of the same numbers. */
final class MusicImport {
  private final AmigaModule module;
  private final int track;

  /** The module is read into these first, so that a damaged one changes nothing. */
  private final Banks staged = new Banks();

  private final int rows;

  MusicImport(byte[] file, int track) {
    module = new AmigaModule(file);
    this.track = track;
    rows = module.readTrack(track, staged);
  }

  /** Returns what was done, in words. */
  String store(Banks banks) {
    List<Integer> waves =
        IntStream.rangeClosed(1, Banks.WAVES).filter(wave -> isUsed(staged, wave)).boxed().toList();
    List<Integer> replaced =
        waves.stream()
            .filter(
                wave -> isUsed(banks, wave) && !Arrays.equals(banks.wave(wave), staged.wave(wave)))
            .toList();
    System.arraycopy(staged.track(track), 0, banks.track(track), 0, Banks.BANK_SIZE);
    waves.forEach(
        wave -> System.arraycopy(staged.wave(wave), 0, banks.wave(wave), 0, Banks.BANK_SIZE));
    int room = Banks.BANK_SIZE / Note.ROW_SIZE;
    return "track %d: music(%d, 0, 255) plays it.".formatted(track, track)
        + listed(" Its waveforms: ", waves)
        + listed(" These replaced other sounds: ", replaced)
        + listed(" These were cut short: ", waves.stream().filter(module::isTooLong).toList())
        + (rows > room ? " It has " + rows + " rows, and only the first " + room + " fit." : "");
  }

  private static boolean isUsed(Banks banks, int wave) {
    return new Waveform(banks.wave(wave)).length() > 0;
  }

  private static String listed(String start, List<Integer> numbers) {
    return numbers.isEmpty()
        ? ""
        : numbers.stream().map(String::valueOf).collect(Collectors.joining(", ", start, "."));
  }
}
