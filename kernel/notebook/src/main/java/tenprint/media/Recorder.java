package tenprint.media;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import tenprint.machine.Clock;
import tenprint.machine.Monitor;
import tenprint.machine.Picture;

/** Records a monitor's screens by machine time, from the moment that it is made. */
public final class Recorder {
  private final Clock clock;
  private final Monitor monitor;
  private final Animation animation = new Animation();
  private final long firstTick;
  private Clock.Alarm alarm;
  private Picture last;

  public Recorder(Clock clock, Monitor monitor) {
    this.clock = clock;
    this.monitor = monitor;
    firstTick = clock.now() * Animation.TICKS_PER_SECOND / Clock.SECOND;
    setAlarm();
  }

  /** The last screen that was taken, which unlike the monitor's is never half drawn. */
  public Optional<Picture> latest() {
    return animation.latest();
  }

  /** Stops, and returns the APNG. Empty if nothing moved, or if encoding is cancelled. */
  public Optional<byte[]> finish(BooleanSupplier cancelled) {
    stop();
    return latest().isEmpty() ? Optional.empty() : animation.encode(last, cancelled);
  }

  /** Stops, and returns what was recorded. It has one frame if nothing moved. */
  public Gif gif() {
    stop();
    return animation.gif(last);
  }

  private void stop() {
    if (last == null) {
      alarm.cancel();
      last = monitor.picture();
    }
  }

  /**
   * Ticks count from power-on, as a frame loop's do. The alarm rings just before a tick, when the
   * frame is fully drawn.
   */
  private void setAlarm() {
    long tick = firstTick + animation.nextTick();
    alarm = clock.at(tick * Clock.SECOND / Animation.TICKS_PER_SECOND - 1, this::capture);
  }

  private void capture() {
    if (animation.add(monitor.picture(), clock::isInterrupted)) {
      setAlarm();
    }
  }
}
