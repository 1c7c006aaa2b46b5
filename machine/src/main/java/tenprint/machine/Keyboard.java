package tenprint.machine;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The keyboard and joystick, pressed live or from a queue.
 *
 * <p>A queued key goes down only when the program {@linkplain #scan looks}, so none is lost to a
 * title screen or a delay loop. Live presses wait in a queue too, so even the briefest is seen.
 */
public final class Keyboard {
  /** How long a program may poll in vain before it is paused. */
  public static final long PATIENCE = 60 * Clock.SECOND;

  private static final long HOLD = 100 * Clock.MILLISECOND;
  private static final long GAP = 50 * Clock.MILLISECOND;
  private static final long LIVE_HOLD = 17 * Clock.MILLISECOND;
  private static final long NEVER = -1;

  /** A program that has not looked for this long was doing something else meanwhile. */
  private static final long ATTENTION_SPAN = 10 * Clock.SECOND;

  private final Clock clock;
  private final Teletype teletype;
  private final Deque<Queued> queue = new ArrayDeque<>();
  private final Deque<Key> livePresses = new ArrayDeque<>();
  private final Set<Key> underFingers = new LinkedHashSet<>();
  private final Set<Key> held = new LinkedHashSet<>();
  private boolean live;
  private boolean repeats = true;
  private Key repeated;
  private Key latest;
  private long releaseTime;
  private long nextPressTime;
  private long idleSince = NEVER;
  private long lastLook;
  private String latestSender = "";
  private Runnable onWithdrawal = () -> {};
  private Pad pad = Pad.NONE;

  private record Queued(Key key, String sender) {}

  Keyboard(Clock clock, Teletype teletype) {
    this.clock = clock;
    this.teletype = teletype;
  }

  /** Queues presses. */
  public void type(Collection<Key> keys) {
    type(keys, "");
  }

  /** Queues presses that their sender may {@link #withdraw}. */
  public void type(Collection<Key> keys, String sender) {
    keys.forEach(key -> queue.add(new Queued(key, sender)));
  }

  /** Drops the presses that some senders have queued. */
  public void withdraw(Predicate<String> senders) {
    queue.removeIf(queued -> senders.test(queued.sender));
    if (senders.test(latestSender)) {
      onWithdrawal.run();
    }
  }

  /** Empties the queue, and returns the action that puts its presses back. */
  public Runnable setAside() {
    List<Queued> earlier = List.copyOf(queue);
    withdraw(anySender -> true);
    return () -> queue.addAll(earlier);
  }

  /** For a machine with a key buffer, which must be emptied when its presses are withdrawn. */
  public void onWithdrawal(Runnable listener) {
    onWithdrawal = listener;
  }

  /** How many presses wait in the queue. */
  public int queued() {
    return queue.size();
  }

  /** For a machine on which a key that is held types only once. */
  public void disableRepeat() {
    repeats = false;
  }

  public Pad pad() {
    return pad;
  }

  public void setPad(Pad pad) {
    this.pad = pad;
  }

  /** Starts a run, with or without a person at the keys. Their unread presses are forgotten. */
  public void begin(boolean live) {
    this.live = live;
    underFingers.clear();
    livePresses.clear();
    repeated = null;
    idleSince = NEVER;
  }

  public boolean isLive() {
    return live;
  }

  /** A person pressed a key, or holds it so that it repeats. Repeats do not pile up. */
  public void press(Key key) {
    if (underFingers.add(key)) {
      livePresses.add(key);
    } else if (repeats) {
      repeated = key;
    }
  }

  /** A person let go of a key. */
  public void release(Key key) {
    underFingers.remove(key);
    if (key.equals(repeated)) {
      repeated = null;
    }
  }

  /**
   * The program looks at the keys: brings {@link #held} up to the present.
   *
   * @return the key that went down at this look, if one did
   */
  public Optional<Key> scan() {
    long now = clock.now();
    held.removeIf(
        key -> !underFingers.contains(key) && (!key.equals(latest) || now >= releaseTime));
    if (now < nextPressTime) {
      return Optional.empty();
    }
    Optional<Key> pressed = take();
    if (pressed.isPresent()) {
      latest = pressed.get();
      held.add(latest);
      releaseTime = now + (live ? LIVE_HOLD : HOLD);
      nextPressTime = releaseTime + (live ? 0 : GAP);
    }
    return pressed;
  }

  /** The keys that were down at the last {@link #scan}. */
  public Set<Key> held() {
    return Collections.unmodifiableSet(held);
  }

  /** The next press, at once, for a machine that buffers its keys. */
  public Optional<Key> take() {
    Key key = nextPress();
    if (key != null) {
      idleSince = NEVER;
    } else if (!live) {
      countIdleLook();
    }
    return Optional.ofNullable(key);
  }

  /** Waits for a press. With none queued and nobody at the keys, asks through a prompt. */
  public Key await() {
    while (queue.isEmpty() && livePresses.isEmpty() && repeated == null) {
      if (live) {
        clock.waitUntil(clock.now() + LIVE_HOLD);
      } else {
        String answer = teletype.readLine();
        type((answer.isEmpty() ? "\n" : answer).codePoints().mapToObj(Key::of).toList());
      }
    }
    return take().orElseThrow();
  }

  /** Waits for a person's press. Queued keys are not answers to a prompt, and stay queued. */
  public Key awaitLive() {
    while (livePresses.isEmpty() && repeated == null) {
      clock.waitUntil(clock.now() + LIVE_HOLD);
    }
    held.retainAll(underFingers);
    return nextLivePress();
  }

  private Key nextPress() {
    if (queue.isEmpty()) {
      return nextLivePress();
    }
    latestSender = queue.peek().sender;
    return queue.remove().key;
  }

  private Key nextLivePress() {
    Key key = livePresses.poll();
    if (key == null) {
      key = repeated;
      repeated = null;
    }
    return key;
  }

  private void countIdleLook() {
    long now = clock.now();
    if (idleSince == NEVER || now - lastLook > ATTENTION_SPAN) {
      idleSince = now;
    } else if (now - idleSince >= PATIENCE) {
      idleSince = NEVER;
      clock.stop(Break.Reason.NO_KEYS);
    }
    lastLook = now;
  }
}
