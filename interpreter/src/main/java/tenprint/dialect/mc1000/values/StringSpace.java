package tenprint.dialect.mc1000.values;

import tenprint.engine.error.Failure;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;

/**
 * Counts what strings and their garbage would take of the MC1000's string space, and how many
 * temporary ones are pending. An operation that consumes a temporary string must release it.
 */
@Pure
public final class StringSpace {
  private static final int MOST_PENDING = 3;

  private final GarbageCollector collector = new GarbageCollector();
  private int size;
  private int held;
  private int temporary;
  private int garbage;
  private int pending;
  private long assignments;

  /** Empties it. */
  void reset(int size) {
    this.size = size;
    held = 0;
    garbage = 0;
    collector.reset();
    assignments++;
    dropTemporaries();
  }

  @Callable
  public void dropTemporaries() {
    temporary = 0;
    pending = 0;
  }

  public GarbageCollector collector() {
    return collector;
  }

  public void collectGarbage() {
    garbage = 0;
    collector.collect();
  }

  /** The bytes that would be free after a collection. */
  public int free() {
    return size - held - temporary;
  }

  /** Changes whenever a variable is given a string. */
  public long version() {
    return assignments;
  }

  /** Counts a new string as pending. */
  @Callable
  public Text push(Text text) {
    require(text.room());
    return addPending(text);
  }

  @Callable
  public Text push(String text) {
    return push(Text.result(text));
  }

  @Callable
  public Text release(Text text) {
    if (text.isPending()) {
      pending--;
      temporary -= text.room();
    }
    return text;
  }

  /** A result needs its room while its operands still have theirs, which then becomes garbage. */
  @Callable
  public Text concatenate(Text left, Text right) {
    Text sum = left.plus(right);
    require(sum.length());
    int before = temporary;
    release(left);
    release(right);
    garbage += before - temporary;
    return addPending(sum);
  }

  public Text slice(Text text, int from, int count) {
    require(count);
    int before = temporary;
    release(text);
    garbage += before - temporary;
    return addPending(text.slice(from, count));
  }

  @Callable
  public int compare(Text left, Text right) {
    return release(left).compareTo(release(right));
  }

  /** What a variable holds after an assignment. The old value lives until the new one has room. */
  @Callable
  public Text assign(Text value, Text old) {
    Text copy = release(value).held();
    require(copy.room());
    exchange(copy, old);
    return copy;
  }

  /** Counts one held string in place of another. */
  public void exchange(Text value, Text old) {
    int taken = value.room();
    int given = old.room();
    held += taken - given;
    garbage += given;
    if (taken == 0 || given == 0) {
      collector.exchange(value, old);
    }
    assignments++;
  }

  /** Counts a string as pending, once it is known to have room. */
  private Text addPending(Text text) {
    if (pending == MOST_PENDING) {
      throw Errors.CC.because("Put a part of the expression in a variable first.");
    }
    pending++;
    temporary += text.room();
    return text;
  }

  private void require(int bytes) {
    int spare = free() - bytes;
    if (spare < 0) {
      throw full();
    }
    if (spare < garbage) {
      collectGarbage();
    }
  }

  public Failure full() {
    String hint = "Strings share %s bytes. Ask for more with CLEAR %s in the program's first line.";
    return Errors.FC.because(hint.formatted(size, Math.max(2000, 2 * size)));
  }
}
