package tenprint.jupyter.server;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import tenprint.jupyter.Log;
import tenprint.jupyter.process.Threads;

/** The language's one thread, which runs tasks in order. A task that fails is logged. */
final class Worker {
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

  Worker(long stackBytes) {
    Threads.start("language", stackBytes, this::work);
  }

  void add(Runnable task) {
    tasks.add(task);
  }

  private void work() {
    while (true) {
      try {
        tasks.take().run();
      } catch (InterruptedException | RuntimeException | Error fault) {
        Log.fault(fault);
      }
    }
  }
}
