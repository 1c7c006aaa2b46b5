package tenprint.page;

import java.util.function.Function;
import java.util.stream.Collectors;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Interpreter;
import tenprint.interpreter.Outcome;
import tenprint.interpreter.Place;
import tenprint.interpreter.Source;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.Peripherals;
import tenprint.machine.Storage;
import tenprint.machine.Teletype;
import tenprint.notebook.state.MemoryStorage;

/** A spare machine that loads one file, and stops a program at once. It touches no real file. */
final class DryRun {
  private final Storage storage = new MemoryStorage();
  private final Interpreter basic;
  private boolean started;

  DryRun(Dialect dialect) {
    Peripherals peripherals = Peripherals.of(Teletype.UNATTENDED, storage);
    basic = dialect.powerOn(peripherals);
    basic.observe((place, startsLine, depth) -> started = true);
    Clock clock = peripherals.clock();
    clock.at(clock.now() + Clock.MILLISECOND, () -> clock.stop(Break.Reason.TIME_UP));
  }

  /**
   * Checks that a file holds a program that can start.
   *
   * @throws BasicError if it does not
   */
  void requireRunnable(String name, byte[] content) {
    starts(basic -> basic.runFile(name, content));
  }

  /** Whether loading a file also runs it. */
  boolean startsItself(String name, byte[] content) {
    return starts(basic -> basic.load(name, content));
  }

  /** The program in a file, as text. It is empty if the file holds none. */
  String listing(String name, byte[] content) {
    try {
      basic.load(name, content);
    } catch (BasicError | Fault noProgram) {
      // What was stored before the error is still worth reading.
    }
    return basic.storedProgram().stream().map(Place::text).collect(Collectors.joining("\n"));
  }

  /** Whether a statement succeeds in a folder that has only this file. */
  boolean isEnoughFor(String statement, String name, byte[] content) {
    storage.write(name, content);
    try {
      basic.enter(Source.of(statement));
      return true;
    } catch (BasicError | Fault refused) {
      return false;
    }
  }

  /** An error after the start is the program's own, or comes from its having no user or files. */
  private boolean starts(Function<Interpreter, Outcome> work) {
    try {
      return work.apply(basic).ran();
    } catch (BasicError error) {
      if (!started) {
        throw error;
      }
      return true;
    }
  }
}
