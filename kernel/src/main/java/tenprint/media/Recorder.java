package tenprint.media;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import tenprint.machine.Clock;
import tenprint.machine.Monitor;

/** Films a monitor on machine time, from the moment that it is made. */
public final class Recorder {
  private final Clock clock;
  private final Monitor monitor;
  private final Film film = new Film();
  private final long start;
  private Clock.Alarm alarm;

  public Recorder(Clock clock, Monitor monitor) {
    this.clock = clock;
    this.monitor = monitor;
    start = clock.now();
    setAlarm();
  }

  /** Stops, and returns the APNG. Empty if nothing moved, or if encoding is given up on the way. */
  public Optional<byte[]> finish(BooleanSupplier givenUp) {
    alarm.cancel();
    return film.encode(monitor.picture(), givenUp);
  }

  /** Each screen is taken just before its tick, when a frame loop has finished drawing. */
  private void setAlarm() {
    long time = start + film.nextTick() * Clock.SECOND / Film.TICKS_PER_SECOND - 1;
    alarm = clock.at(time, this::shoot);
  }

  private void shoot() {
    film.add(monitor.picture());
    setAlarm();
  }
}
