package tenprint.play;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import tenprint.machine.Clock;

/** Slows machine time to real time, by sleeping at each sixtieth of a second. */
final class Pacer {
  static final int TICKS_PER_SECOND = 60;
  static final int NORMAL_PERCENT = 100;

  /** A machine further behind than this, as after a pause, goes on without rushing to catch up. */
  private static final long MAX_LAG_NANOS = 100_000_000;

  private final Clock clock;
  private final Runnable beforeSleep;
  private final Runnable afterSleep;
  private long tick;
  private int percent = NORMAL_PERCENT;
  private long lastTime;
  private long lastDue;
  private Clock.Alarm alarm;

  Pacer(Clock clock, Runnable beforeSleep, Runnable afterSleep) {
    this.clock = clock;
    this.beforeSleep = beforeSleep;
    this.afterSleep = afterSleep;
    tick = clock.now() * TICKS_PER_SECOND / Clock.SECOND;
    lastTime = clock.now();
    lastDue = System.nanoTime();
    setAlarm();
  }

  /** Sets the speed, as a percentage of the original's. */
  void setPercent(int percent) {
    this.percent = percent;
  }

  void stop() {
    alarm.cancel();
  }

  /**
   * Ticks count from power-on, as a frame loop's do, and the alarm rings just before one, when the
   * frame is fully drawn. No tick is skipped, so even a statement that takes a minute can be
   * interrupted.
   */
  private void setAlarm() {
    long time = ++tick * Clock.SECOND / TICKS_PER_SECOND - 1;
    alarm = clock.at(time, () -> ring(time));
  }

  private void ring(long time) {
    setAlarm();
    beforeSleep.run();
    long nanos = TimeUnit.MICROSECONDS.toNanos(time - lastTime) * NORMAL_PERCENT / percent;
    lastTime = time;
    sleepUntil(lastDue + nanos);
    afterSleep.run();
  }

  private void sleepUntil(long due) {
    long lag = System.nanoTime() - due;
    lastDue = lag > MAX_LAG_NANOS ? due + lag : due;
    for (long left = -lag; left > 0; left = due - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }
}
