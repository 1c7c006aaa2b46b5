package tenprint.play;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import tenprint.machine.Clock;

/** Holds machine time back to real time, a sixtieth of a second at once. */
final class Pacer {
  static final int TICKS_PER_SECOND = 60;

  /** A machine further behind than this, as after a prompt, goes on without rushing to catch up. */
  private static final long MAX_LAG_NANOS = 100_000_000;

  private final Clock clock;
  private final Runnable beforeRest;
  private final Runnable afterRest;
  private long tick;
  private long realPowerOn;
  private Clock.Alarm alarm;

  Pacer(Clock clock, Runnable beforeRest, Runnable afterRest) {
    this.clock = clock;
    this.beforeRest = beforeRest;
    this.afterRest = afterRest;
    tick = clock.now() * TICKS_PER_SECOND / Clock.SECOND;
    realPowerOn = System.nanoTime() - TimeUnit.MICROSECONDS.toNanos(clock.now());
    setAlarm();
  }

  void stop() {
    alarm.cancel();
  }

  /**
   * Ticks count from power-on, as a frame loop's do, so just before one its drawing is done. None
   * is skipped: even a statement that takes a minute is waited out in steps that can be stopped.
   */
  private void setAlarm() {
    long time = ++tick * Clock.SECOND / TICKS_PER_SECOND - 1;
    alarm = clock.at(time, () -> ring(time));
  }

  private void ring(long time) {
    setAlarm();
    beforeRest.run();
    restUntil(realPowerOn + TimeUnit.MICROSECONDS.toNanos(time));
    afterRest.run();
  }

  private void restUntil(long due) {
    long lag = System.nanoTime() - due;
    if (lag > MAX_LAG_NANOS) {
      realPowerOn += lag;
    }
    for (long left = -lag; left > 0; left = due - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }
}
