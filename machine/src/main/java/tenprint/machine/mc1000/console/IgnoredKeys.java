package tenprint.machine.mc1000.console;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import tenprint.machine.Key;

/**
 * Queued keys that a game scanned but did not read. Games scan while they draw, only so that the
 * ROM can change level at CTRL+H. The keys that go down then are kept for the next real wait.
 */
final class IgnoredKeys {
  private final Deque<Key> keys = new ArrayDeque<>();

  /** The callers that went on scanning after an unread key. A wait for any key would not. */
  private final Set<Integer> ignoringCallers = new HashSet<>();

  /** The key that went down at the last scan and is still unread, or null; and who scanned. */
  private Key unread;

  private int unreadCaller;

  /** The code at an address is about to scan. */
  void beginScan(int caller) {
    if (unread != null && caller == unreadCaller) {
      ignoringCallers.add(caller);
    }
    keepIfIgnored();
  }

  /** A queued key went down in that scan. */
  void offer(Key key, int caller) {
    unread = key;
    unreadCaller = caller;
  }

  boolean isEmpty() {
    keepIfIgnored();
    return keys.isEmpty();
  }

  Key take() {
    return keys.remove();
  }

  /** The game has read a scanned key, so it is too late for those before it. */
  void drop() {
    keys.clear();
    unread = null;
  }

  /** Other code is to run. */
  void reset() {
    drop();
    ignoringCallers.clear();
  }

  private void keepIfIgnored() {
    if (unread != null && ignoringCallers.contains(unreadCaller)) {
      keys.add(unread);
    }
    unread = null;
  }
}
