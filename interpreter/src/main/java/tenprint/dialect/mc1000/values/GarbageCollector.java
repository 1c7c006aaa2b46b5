package tenprint.dialect.mc1000.values;

import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;

/**
 * The time that the MC1000 would spend on collecting string garbage. It makes one pass through all
 * the variables for each string that it keeps, so with a few hundred strings it stops for seconds.
 */
@Pure
public final class GarbageCollector {
  // Microseconds in each pass: for itself, for each entry, and more for a string that is not empty.
  private static final int PASS_TIME = 200;
  private static final int ENTRY_TIME = 55;
  private static final int STRING_TIME = 50;

  /** Compiled code counts time in an {@code int}, so any more waits for the next statement. */
  private static final int MAX_PAYMENT = 30_000_000;

  /** The variables, the numeric arrays and the elements of string arrays. */
  private int entries;

  /** The entries whose strings are not empty, and those of them that are in string space. */
  private int strings;

  private int kept;
  private long collectionTime;
  private long owed;

  void reset() {
    entries = 0;
    strings = 0;
    kept = 0;
    owed = 0;
    update();
  }

  void addEntries(int count) {
    entries += count;
    update();
  }

  /** An entry holds one string in place of another. If both take space, nothing changes. */
  void exchange(Text value, Text old) {
    strings += Integer.signum(value.length()) - Integer.signum(old.length());
    kept += Integer.signum(value.room()) - Integer.signum(old.room());
    update();
  }

  void collect() {
    owed += collectionTime;
  }

  /** The microseconds that have yet to be put on the clock, which pure code cannot touch. */
  @Callable
  public int takeTime() {
    int time = (int) Math.min(owed, MAX_PAYMENT);
    owed -= time;
    return time;
  }

  private void update() {
    collectionTime = (kept + 1L) * (PASS_TIME + ENTRY_TIME * entries + STRING_TIME * strings);
  }
}
