package tenprint.notebook.output;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import tenprint.machine.Clock;

/**
 * Asks a running machine to update its outputs, ten times a second of real time. A brief cell gets
 * no tick, so its outputs do not depend on how fast the computer is.
 */
public final class Ticker {
  private static final long PERIOD_NANOS = 100_000_000;
  private static final long FIRST_TICK_NANOS = 200_000_000;

  private final Thread thread = new Thread(this::tickForEver, "ticker");
  private volatile Job job;
  private volatile boolean parked;

  /** One cell's ticks. At most one is queued at a time, so none pile up during a prompt. */
  private record Job(Clock clock, Runnable action, long since, AtomicBoolean waiting) {}

  public void start(Clock clock, Runnable action) {
    job = new Job(clock, action, System.nanoTime(), new AtomicBoolean());
    if (!thread.isAlive()) {
      thread.setDaemon(true);
      thread.start();
    } else if (parked) {
      LockSupport.unpark(thread);
    }
  }

  public void stop() {
    job = null;
  }

  private void tickForEver() {
    while (true) {
      parked = true;
      if (job == null) {
        LockSupport.park();
      }
      parked = false;
      LockSupport.parkNanos(PERIOD_NANOS);
      try {
        tick(job);
      } catch (OutOfMemoryError full) {
        // The program that filled the heap is about to be told.
      }
    }
  }

  private void tick(Job due) {
    if (due != null
        && System.nanoTime() - due.since >= FIRST_TICK_NANOS
        && !due.waiting.getAndSet(true)) {
      due.clock.post(() -> deliver(due));
    }
  }

  private void deliver(Job due) {
    if (due == job) {
      due.action.run();
      due.waiting.set(false);
    }
  }
}
