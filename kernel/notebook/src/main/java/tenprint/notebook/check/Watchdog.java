package tenprint.notebook.check;

import java.util.Optional;
import java.util.function.Supplier;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Peripherals;
import tenprint.machine.storage.Folder;

/**
 * Stops a program that seems endless. Machine time is the main limit. A loop that only prints,
 * paints or saves would need many real minutes to reach it, so that work has limits too. None is in
 * real time, so that a check has the same result on every computer.
 */
final class Watchdog {
  private static final int MOST_SECONDS = 600;
  private static final int MOST_SCREENS = 60 * MOST_SECONDS;
  private static final int MOST_WRITES = 2_000;
  private static final long PERIOD = 50 * Clock.MILLISECOND;

  private final Evidence evidence;
  private final Peripherals hardware;
  private final long screensBefore;
  private final long writesBefore;

  Watchdog(Evidence evidence) {
    this.evidence = evidence;
    hardware = evidence.machine().peripherals();
    screensBefore = hardware.monitor().screensPainted();
    writesBefore = writes();
  }

  <T> T guard(Supplier<T> work) {
    Clock clock = hardware.clock();
    Runnable stop = () -> clock.stop(Break.Reason.TIME_UP);
    Clock.Alarm limit = clock.at(clock.now() + MOST_SECONDS * Clock.SECOND, stop);
    Clock.Alarm rounds = clock.every(PERIOD, () -> excess().ifPresent(excess -> stop.run()));
    try {
      return work.get();
    } finally {
      limit.cancel();
      rounds.cancel();
    }
  }

  /** The limit that a stopped program had reached, as words to follow "after". */
  String limitReached() {
    return excess().orElse(MOST_SECONDS + " machine seconds");
  }

  private Optional<String> excess() {
    if (evidence.isFlooded()) {
      return Optional.of("it had printed millions of characters");
    }
    if (hardware.monitor().screensPainted() - screensBefore > MOST_SCREENS) {
      return Optional.of("it had cleared or filled the screen " + MOST_SCREENS + " times");
    }
    if (writes() - writesBefore > MOST_WRITES) {
      return Optional.of("it had written a file " + MOST_WRITES + " times");
    }
    return Optional.empty();
  }

  private long writes() {
    return hardware.storage() instanceof Folder folder ? folder.writes() : 0;
  }
}
