package tenprint.web.substitute;

import tenprint.web.EventLoop;

/** Sleeps. As on the JVM, it may wake early. */
final class LockSupport {
  private LockSupport() {}

  public static void parkNanos(long nanos) {
    EventLoop.sleep(nanos);
  }
}
