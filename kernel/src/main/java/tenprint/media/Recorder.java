package tenprint.media;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import tenprint.machine.Clock;
import tenprint.machine.Monitor;
import tenprint.machine.Picture;

/** Films a monitor on machine time, from the moment that it is made. */
public final class Recorder {
  private final Clock clock;
  private final Monitor monitor;
  private Film film = new Film();
  private final long firstTick;
  private Clock.Alarm alarm;

  public Recorder(Clock clock, Monitor monitor) {
    this.clock = clock;
    this.monitor = monitor;
    firstTick = clock.now() * Film.TICKS_PER_SECOND / Clock.SECOND;
    setAlarm();
  }

  /** The last screen that was taken, which unlike the monitor's is never half drawn. */
  public Optional<Picture> latest() {
    return film.latest();
  }

  /** Stops, and returns the APNG. Empty if nothing moved, or if encoding is given up on the way. */
  public Optional<byte[]> finish(BooleanSupplier givenUp) {
    alarm.cancel();
    return latest().isEmpty() ? Optional.empty() : film.encode(monitor.picture(), givenUp);
  }

  /** Ticks count from power-on, as a frame loop's do. Just before one, its drawing is done. */
  private void setAlarm() {
    long tick = firstTick + film.nextTick();
    alarm = clock.at(tick * Clock.SECOND / Film.TICKS_PER_SECOND - 1, this::shoot);
  }

  private void shoot() {
    if (film.add(monitor.picture(), clock::isInterrupted)) {
      setAlarm();
    } else {
      film = new Film();
    }
  }
}
