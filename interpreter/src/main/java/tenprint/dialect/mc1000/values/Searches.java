package tenprint.dialect.mc1000.values;

import java.util.ArrayList;
import java.util.List;
import tenprint.engine.runtime.Executor;
import tenprint.machine.Clock;

/**
 * Keeps every {@link VariableSearch} up to date.
 *
 * <p>Code at first reads a search's time from a field, which slows a tight loop by a fifth. But
 * once its variables exist, the time cannot change until they are erased. So a long run settles
 * such times as constants, and its code is compiled again. It does so at growing intervals, since a
 * program may erase its variables again and again.
 */
public final class Searches {
  private static final long FIRST_INTERVAL = 100 * Clock.SECOND;
  private static final int GROWTH = 4;

  private final Executor executor;
  private final VariableSearch empty = new VariableSearch(this, null, null);

  /** Each comes after the one that it extends. */
  private final List<VariableSearch> all = new ArrayList<>();

  private Clock.Alarm settling;

  Searches(Executor executor) {
    this.executor = executor;
  }

  /** The search for no name, from which all others are made. */
  public VariableSearch empty() {
    return empty;
  }

  public void startRun() {
    if (settling != null) {
      settling.cancel();
    }
    settleAfter(FIRST_INTERVAL);
  }

  VariableSearch add(VariableSearch search) {
    all.add(search);
    search.update();
    return search;
  }

  /** A variable or an array has been made. */
  void update() {
    all.forEach(VariableSearch::update);
  }

  /** They have all been erased, so no time is a constant any more. */
  void reset() {
    update();
    settle();
  }

  private void settleAfter(long interval) {
    Clock clock = executor.clock();
    settling =
        clock.at(
            clock.now() + interval,
            () -> {
              settle();
              settleAfter(interval * GROWTH);
            });
  }

  private void settle() {
    boolean changed = false;
    for (VariableSearch search : all) {
      changed |= search.settle();
    }
    if (changed) {
      executor.noteEdit();
    }
  }
}
