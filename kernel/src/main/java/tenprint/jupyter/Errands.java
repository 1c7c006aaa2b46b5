package tenprint.jupyter;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/**
 * Jobs for the language's thread that cannot wait for a cell to end. It does them, in order, at its
 * first chance: between cells, while a cell waits, or where a running one lets them in.
 */
final class Errands {
  private final Queue<Runnable> jobs = new ConcurrentLinkedQueue<>();
  private final Executor betweenCells;
  private volatile Executor withinCell;
  private boolean running;

  Errands(Executor betweenCells) {
    this.betweenCells = betweenCells;
  }

  void add(Runnable job) {
    jobs.add(job);
    betweenCells.execute(this::run);
    offerToCell();
  }

  /** Sets how a running cell is reached, or with null that none is. */
  void letIn(Executor cell) {
    withinCell = cell;
    offerToCell();
  }

  boolean areWaiting() {
    return !jobs.isEmpty();
  }

  /** One errand may run code that lets others in. Those wait until it is done. */
  void run() {
    if (running) {
      return;
    }
    running = true;
    try {
      for (Runnable job = jobs.poll(); job != null; job = jobs.poll()) {
        job.run();
      }
    } finally {
      running = false;
    }
  }

  private void offerToCell() {
    Executor cell = withinCell;
    if (cell != null && areWaiting()) {
      cell.execute(this::run);
    }
  }
}
