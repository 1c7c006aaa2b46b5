package tenprint.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Machine time: the microseconds that the original would have spent.
 *
 * <p>The clock counts down to a deadline, and whatever runs calls {@link #poll} once that has
 * passed. A machine second can go by in a real microsecond, so devices catch up with {@link #now}
 * when they are used, and set an {@link Alarm} only if they must act while nobody is using them.
 *
 * <p>Only {@link #stop} and {@link #post} may be called from another thread.
 */
public final class Clock {
  public static final long MILLISECOND = 1_000;
  public static final long SECOND = 1_000_000;

  private final List<Alarm> alarms = new ArrayList<>();
  private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
  private volatile Break.Reason stopping;
  private volatile boolean alerted;
  private long slice = SECOND;

  // Both count microseconds of work. Under an interrupt load, time runs ahead of work.
  private long deadline;
  private long remaining;

  // The interrupt load, and the work and the time at which it was set.
  private double load;
  private long loadWork;
  private long loadTime;

  /** An action that is scheduled for a machine time. */
  public final class Alarm {
    private final Runnable action;
    private final long period;
    private long time;

    private Alarm(long time, long period, Runnable action) {
      this.time = time;
      this.period = period;
      this.action = action;
    }

    public void cancel() {
      alarms.remove(this);
    }

    private void ring() {
      if (period > 0) {
        time += period;
      } else {
        cancel();
      }
      action.run();
    }
  }

  /** Microseconds since power-on. */
  public long now() {
    return timeAt(work());
  }

  /** Advances the clock by the time that some work took. It never polls. */
  public void spend(long microseconds) {
    remaining -= microseconds;
  }

  /**
   * Makes all work from now on take longer, as it does while an interrupt handler is busy. A load
   * of 0.5 adds half as much again. Waits and alarms keep their times.
   */
  public void setInterruptLoad(double load) {
    long nextPoll = timeAt(deadline);
    loadTime = now();
    loadWork = work();
    this.load = load;
    moveDeadline(nextPoll);
  }

  /** Whether it is time to {@link #poll}. */
  public boolean due() {
    return remaining <= 0 || alerted;
  }

  /**
   * Runs what was posted and rings the alarms whose time has come, in order.
   *
   * @throws Break if the machine was asked to stop
   */
  public void poll() {
    Scheduler.offerTurn();
    alerted = false;
    for (Runnable action = posted.poll(); action != null; action = posted.poll()) {
      action.run();
    }
    Alarm next = earliest();
    for (; next != null && next.time <= now() && stopping == null; next = earliest()) {
      next.ring();
    }
    Break.Reason reason = stopping;
    if (reason != null) {
      stopping = null;
      moveDeadline(now());
      throw new Break(reason);
    }
    moveDeadline(Math.min(now() + slice, next == null ? Long.MAX_VALUE : next.time));
  }

  /** Sets the longest time between polls, on a machine that gets much done in a second. */
  public void pollEvery(long microseconds) {
    slice = microseconds;
  }

  /** Whether the next poll will throw for an interrupt. */
  public boolean isInterrupted() {
    return stopping == Break.Reason.INTERRUPT;
  }

  /**
   * Checks for an interrupt during long work that takes no machine time, and so never polls, such
   * as reading a listing.
   *
   * @throws Break if the machine was interrupted
   */
  public void heedInterrupt() {
    Scheduler.offerTurn();
    if (isInterrupted()) {
      stopping = null;
      throw new Break(Break.Reason.INTERRUPT);
    }
  }

  /** Lets time pass with nothing running, and rings each alarm on the way at its own time. */
  public void waitUntil(long time) {
    while (now() < time) {
      if (due()) {
        poll();
      }
      spend(Math.max(0, Math.min(remaining, workAt(time) - work())));
    }
  }

  /** Runs the action at the first poll from the given time on. */
  public Alarm at(long time, Runnable action) {
    return set(new Alarm(time, 0, action));
  }

  /** Runs the action once for each period that passes, until it is cancelled. */
  public Alarm every(long period, Runnable action) {
    return set(new Alarm(now() + period, period, action));
  }

  /** Makes the next poll throw a {@link Break}. */
  public void stop(Break.Reason reason) {
    stopping = reason;
    alerted = true;
  }

  /** Cancels a {@link #stop} that arrived after the program had ended. */
  public void cancelStop() {
    stopping = null;
  }

  /** Has the machine's own thread run the action at its next poll. */
  public void post(Runnable action) {
    posted.add(action);
    alerted = true;
  }

  /** Hands the time left until the deadline to compiled code, which counts it in a register. */
  public int borrow() {
    return (int) remaining;
  }

  /** Takes back what is left of the time that was {@linkplain #borrow borrowed}. */
  public void settle(int left) {
    remaining = left;
  }

  /** Makes a poll due at once. */
  public void expire() {
    moveDeadline(now());
  }

  private Alarm set(Alarm alarm) {
    alarms.add(alarm);
    if (alarm.time < timeAt(deadline)) {
      moveDeadline(alarm.time);
    }
    return alarm;
  }

  private void moveDeadline(long time) {
    long done = work();
    deadline = workAt(time);
    remaining = deadline - done;
  }

  private long work() {
    return deadline - remaining;
  }

  private long timeAt(long work) {
    long since = work - loadWork;
    return loadTime + since + (load == 0 ? 0 : (long) (since * load));
  }

  /** The work after which a time has come. */
  private long workAt(long time) {
    long since = time - loadTime;
    long work = loadWork + (load == 0 ? since : (long) (since / (1 + load)));
    while (timeAt(work) < time) {
      work++;
    }
    return work;
  }

  private Alarm earliest() {
    Alarm earliest = null;
    for (Alarm alarm : alarms) {
      if (earliest == null || alarm.time < earliest.time) {
        earliest = alarm;
      }
    }
    return earliest;
  }
}
