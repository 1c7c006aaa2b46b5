package tenprint.jupyter;

/** The protocol's helper threads, none of which keeps the process alive. */
final class Threads {
  private Threads() {}

  static void start(String name, Runnable work) {
    start(name, 0, work);
  }

  static void start(String name, long stackBytes, Runnable work) {
    Thread thread = new Thread(null, work, name, stackBytes);
    thread.setDaemon(true);
    thread.start();
  }

  static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
