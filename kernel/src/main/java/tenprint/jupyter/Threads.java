package tenprint.jupyter;

/** The protocol's helper threads, none of which keeps the process alive. */
final class Threads {
  private static final long RECOVERY_MILLIS = 50;

  private Threads() {}

  static void start(String name, Runnable work) {
    start(name, 0, work);
  }

  static void start(String name, long stackBytes, Runnable work) {
    daemon(name, stackBytes, work).start();
  }

  /** A thread whose loop starts again if a program that fills the heap makes it fail too. */
  static Thread outlivingFullHeap(Runnable loop, String name) {
    return daemon(name, 0, () -> persist(loop));
  }

  static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread daemon(String name, long stackBytes, Runnable work) {
    Thread thread = new Thread(null, work, name, stackBytes);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs a loop to its end, through any number of full heaps. */
  static void persist(Runnable loop) {
    while (true) {
      try {
        loop.run();
        return;
      } catch (OutOfMemoryError full) {
        sleep(RECOVERY_MILLIS);
      }
    }
  }
}
