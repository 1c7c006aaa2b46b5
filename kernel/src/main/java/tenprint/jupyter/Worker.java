package tenprint.jupyter;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The language's one thread, which does its jobs in order and outlives any that fails. */
final class Worker {
  private final BlockingQueue<Runnable> jobs = new LinkedBlockingQueue<>();

  Worker(long stackBytes) {
    Threads.start("language", stackBytes, this::work);
  }

  void add(Runnable job) {
    jobs.add(job);
  }

  private void work() {
    while (true) {
      try {
        jobs.take().run();
      } catch (InterruptedException | RuntimeException | Error fault) {
        Log.fault(fault);
      }
    }
  }
}
