package tenprint.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Interpreter;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Key;
import tenprint.machine.Peripherals;
import tenprint.machine.Sound;
import tenprint.machine.storage.Folder;
import tenprint.media.Gif;
import tenprint.media.Png;
import tenprint.media.Recorder;
import tenprint.media.Wav;
import tenprint.notebook.report.Notes;
import tenprint.notebook.report.Report;

/** A machine that runs one file, with the current folder as its storage. */
final class Batch {
  private static final Sound SILENCE = new Sound(44_100, new short[0], false);

  private final Terminal terminal;
  private final Peripherals peripherals;
  private final Clock clock;
  private final Interpreter basic;
  private Clock.Alarm timeLimit;
  private Recorder recorder;
  private Recorder gifRecorder;

  Batch(Dialect dialect, Terminal terminal) {
    this.terminal = terminal;
    peripherals = Peripherals.of(terminal, new Folder(Path.of("")));
    clock = peripherals.clock();
    basic = dialect.powerOn(peripherals);
  }

  void type(List<Key> keys) {
    peripherals.keyboard().type(keys);
  }

  /** Sets a limit in machine time. It replaces a frame loop's usual limit on frames. */
  void limit(double seconds) {
    peripherals.monitor().setFrames(Integer.MAX_VALUE);
    long end = clock.now() + Math.round(seconds * Clock.SECOND);
    timeLimit = clock.at(end, () -> clock.stop(Break.Reason.TIME_UP));
  }

  void recordFrameLoop() {
    peripherals.monitor().onAnimation(() -> recorder = new Recorder(clock, peripherals.monitor()));
  }

  void recordAll() {
    gifRecorder = new Recorder(clock, peripherals.monitor());
  }

  /** Returns the exit code. */
  int run(String fileName, byte[] content) {
    try {
      basic.runFile(fileName, content).pause().map(Notes::paused).ifPresent(terminal::note);
      return Exit.OK;
    } catch (RuntimeException | Error thrown) {
      Report.of(thrown, fileName).lines().forEach(terminal::note);
      return thrown instanceof BasicError error && error.isUnreadable()
          ? Exit.WRONG_CALL
          : Exit.FAILED;
    } finally {
      if (timeLimit != null) {
        timeLimit.cancel();
      }
      clock.cancelStop();
    }
  }

  byte[] picture() {
    return Optional.ofNullable(recorder)
        .flatMap(recording -> recording.finish(() -> false))
        .orElseGet(() -> Png.encode(peripherals.monitor().picture()));
  }

  byte[] gif() {
    Gif gif = gifRecorder.gif();
    if (gif.isStill()) {
      terminal.note("Nothing moved, so the GIF has only one frame.");
    }
    return gif.encode();
  }

  /** Ends the run. Call it after taking the pictures, as a cell does. */
  void finish() {
    basic.finish();
  }

  byte[] sound() {
    Sound sound = peripherals.speaker().takeRecording().orElse(SILENCE);
    if (sound == SILENCE || sound.cut()) {
      terminal.note(sound.cut() ? Notes.SOUND_CUT : "The program made no sound.");
    }
    return Wav.encode(sound);
  }
}
