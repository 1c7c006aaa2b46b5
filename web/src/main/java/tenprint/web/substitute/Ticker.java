package tenprint.web.substitute;

import tenprint.machine.Clock;
import tenprint.web.EventLoop;

/** Has a running machine update its outputs ten times a second, without a thread. */
final class Ticker {
  private static final long PERIOD_NANOS = 100_000_000;
  private static final long FIRST_TICK_NANOS = 200_000_000;

  private Runnable action;
  private long due;
  private boolean waiting;

  public Ticker() {}

  public void start(Clock clock, Runnable tick) {
    action = tick;
    due = System.nanoTime() + FIRST_TICK_NANOS;
    waiting = false;
    EventLoop.setTimer(() -> postIfDue(clock));
  }

  public void stop() {
    action = null;
    EventLoop.setTimer(null);
  }

  private void postIfDue(Clock clock) {
    if (!waiting && System.nanoTime() - due >= 0) {
      waiting = true;
      Runnable posted = action;
      clock.post(() -> deliver(posted));
    }
  }

  /** A tick that one cell did not take must not reach the next. */
  private void deliver(Runnable posted) {
    if (posted == action) {
      action.run();
      due = System.nanoTime() + PERIOD_NANOS;
      waiting = false;
    }
  }
}
