package tenprint.machine.input;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import tenprint.machine.Clock;
import tenprint.machine.Keyboard;

/**
 * Decides when the next key may replace the one in a "last key" byte, such as the MC1000's 284 or
 * the Atari's 764. A program may read one key many times, so a queued key stays until the program
 * clears the byte, or comes back to a statement that has already read it.
 */
public final class KeyLatch {
  /** The least time that a key stays, so that a short loop can look it up in a table. */
  private static final long QUEUED_STAY = 100 * Clock.MILLISECOND;

  private static final long LIVE_STAY = 17 * Clock.MILLISECOND;

  private final Keyboard keyboard;
  private final Clock clock;

  /** When each statement first read the byte, since it last changed. */
  private final Map<Object, Long> firstReads = new HashMap<>();

  private Supplier<?> statement = () -> this;
  private long staysUntil;

  public KeyLatch(Keyboard keyboard, Clock clock) {
    this.keyboard = keyboard;
    this.clock = clock;
  }

  /** Tells it how to know which statement is running. */
  public void follow(Supplier<?> runningStatement) {
    statement = runningStatement;
  }

  /** The program reads the byte. Tells whether it is looking for a new key. */
  public boolean read() {
    long now = clock.now();
    if (keyboard.queued() == 0) {
      firstReads.clear();
      return !keyboard.isLive() || now >= staysUntil;
    }
    boolean isFirst = firstReads.isEmpty();
    Long earlier = firstReads.putIfAbsent(statement.get(), now);
    return isFirst || earlier != null && earlier < now && now >= staysUntil;
  }

  /** A key has been stored in the byte. */
  public void fill() {
    clear();
    staysUntil = clock.now() + (keyboard.isLive() ? LIVE_STAY : QUEUED_STAY);
    if (keyboard.queued() > 0) {
      firstReads.put(statement.get(), clock.now());
    }
  }

  /** The program has overwritten the byte. */
  public void clear() {
    firstReads.clear();
    staysUntil = 0;
  }
}
