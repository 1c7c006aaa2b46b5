package tenprint.machine;

/**
 * Lets whatever may stop the machine, or post to it, have a turn. On the JVM those have threads of
 * their own, so there is nothing to do. A browser has one thread, and replaces this class.
 */
final class Scheduler {
  private Scheduler() {}

  static void offerTurn() {}
}
