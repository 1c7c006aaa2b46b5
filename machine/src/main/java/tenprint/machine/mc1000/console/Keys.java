package tenprint.machine.mc1000.console;

import static tenprint.machine.mc1000.board.SystemVariables.GAME_STATE;
import static tenprint.machine.mc1000.board.SystemVariables.HOOK_KEY_DOWN;
import static tenprint.machine.mc1000.board.SystemVariables.KEY;
import static tenprint.machine.mc1000.board.SystemVariables.KEY_WAITING;
import static tenprint.machine.mc1000.board.SystemVariables.LAST_KEY;
import static tenprint.machine.mc1000.board.SystemVariables.OTHER_HOOK_KEY_DOWN;
import static tenprint.machine.mc1000.board.SystemVariables.RANDOM;
import static tenprint.machine.mc1000.board.SystemVariables.RET;
import static tenprint.machine.mc1000.board.SystemVariables.SCAN_HOOK;

import java.util.List;
import java.util.Optional;
import tenprint.machine.Clock;
import tenprint.machine.Key;
import tenprint.machine.Keyboard;
import tenprint.machine.Peripherals;
import tenprint.machine.input.KeyLatch;
import tenprint.machine.mc1000.board.KeyMatrix;
import tenprint.machine.mc1000.board.KeyMatrix.Contact;
import tenprint.machine.mc1000.board.Memory;

/**
 * The keyboard's system variables. The MC1000 scans between statements; here they are brought up to
 * date only when a program reads them, so a queued key waits until it is wanted.
 */
public final class Keys {
  public static final int UNDER_BASIC = 255;

  private static final int DOWN = 255;
  private static final int GAME_KEYS = 4;
  private static final int RANDOM_STEP = 0xB2E7;
  private static final long STATEMENT_TIME = 2 * Clock.MILLISECOND;
  private static final long SCAN_TIME = 1_000;
  private static final long PRESS_TIME = 100 * Clock.MILLISECOND;

  private final Memory memory;
  private final KeyMatrix matrix;
  private final Keyboard keyboard;
  private final Clock clock;
  private final KeyLatch latch;
  private final IgnoredKeys ignored = new IgnoredKeys();
  private long scansCounted;

  /** Whether the latest press has been read, though its key may still be down. */
  private boolean pressConsumed;

  /** Whether the key variables hold what a scan found, and not what a wait gave. */
  private boolean holdsScannedKey;

  private final class Variables implements Memory.Watcher {
    @Override
    public void beforeAccess(int address, boolean writing) {
      boolean isKey = address == KEY || address == LAST_KEY;
      if (isGame()) {
        if (isKey && !writing && holdsScannedKey) {
          ignored.drop();
        }
      } else if (address <= RANDOM + 1) {
        countScans();
      } else if (isKey && writing) {
        latch.clear();
      } else if (isKey ? latch.read() : address > LAST_KEY && !writing) {
        updateVariables();
      }
    }
  }

  public Keys(Memory memory, KeyMatrix matrix, Peripherals io) {
    this.memory = memory;
    this.matrix = matrix;
    keyboard = io.keyboard();
    keyboard.disableRepeat();
    keyboard.onWithdrawal(ignored::drop);
    clock = io.clock();
    latch = new KeyLatch(keyboard, clock);
    memory.watch(new Variables()).cover(RANDOM, OTHER_HOOK_KEY_DOWN + 1);
  }

  public KeyLatch latch() {
    return latch;
  }

  /** Whether {@link #await} has a key to give at once. */
  public boolean isKeyWaiting() {
    return memory.get(KEY_WAITING) != 0 || !ignored.isEmpty();
  }

  /** A game, a level or BASIC starts: the keys that earlier code ignored are not for it. */
  public void forgetIgnored() {
    ignored.reset();
  }

  /** Waits for a key to be pressed and let go, and gives its code. */
  public int await() {
    if (memory.get(KEY_WAITING) == 0) {
      Optional<Contact> contact = Optional.empty();
      while (contact.isEmpty()) {
        contact = matrix.contact(ignored.isEmpty() ? keyboard.await() : ignored.take());
      }
      remember(code(contact.get()));
    }
    memory.set(KEY_WAITING, 0);
    pressConsumed = true;
    holdsScannedKey = false;
    clock.spend(PRESS_TIME);
    latch.fill();
    advanceRandom(1);
    return memory.get(LAST_KEY);
  }

  /**
   * Keeps the key that the last scan found for {@link #await}, unless that press was already read.
   */
  public void keepScannedKey() {
    if (!pressConsumed) {
      memory.set(LAST_KEY, memory.get(KEY));
      memory.set(KEY_WAITING, DOWN);
      ignored.drop();
    }
  }

  /**
   * Stores the keys that are down, and says how many; under BASIC, 255 for any number.
   *
   * @param caller the address that the scan returns to
   */
  public int scan(int caller) {
    clock.spend(SCAN_TIME);
    advanceRandom(1);
    ignored.beginScan(caller);
    boolean isQueued = keyboard.queued() > 0;
    Optional<Key> pressed = keyboard.scan();
    if (pressed.isPresent()) {
      pressConsumed = false;
      latch.fill();
      if (isQueued && isGame()) {
        ignored.offer(pressed.get(), caller);
      }
    }
    List<Contact> closed = matrix.closed();
    int count = Math.min(closed.size(), isGame() ? GAME_KEYS : 1);
    holdsScannedKey |= count > 0;
    for (int i = 0; i < count; i++) {
      memory.set(KEY + i, code(closed.get(i)));
    }
    return isGame() ? count : count * DOWN;
  }

  public boolean isGame() {
    return memory.get(GAME_STATE) != UNDER_BASIC;
  }

  /**
   * The MC1000's BASIC pauses while a key is down, so a program sees each press once. Programs
   * avoid that by installing a scan hook. The hook is never run here; its effect is emulated.
   */
  private void updateVariables() {
    Optional<Contact> pressed = keyboard.scan().flatMap(matrix::contact);
    if (pressed.isPresent()) {
      remember(pressed.get().character());
      pressConsumed = false;
      latch.fill();
    }
    if (memory.get(SCAN_HOOK) != RET) {
      List<Contact> closed = matrix.closed();
      memory.set(HOOK_KEY_DOWN, closed.isEmpty() ? 0 : DOWN);
      memory.set(OTHER_HOOK_KEY_DOWN, closed.isEmpty() ? 0 : DOWN);
      remember(closed.isEmpty() ? memory.get(KEY) : closed.get(0).character());
    }
  }

  private int code(Contact contact) {
    return isGame() ? contact.rawCode() : contact.character();
  }

  private void remember(int code) {
    memory.set(KEY, code);
    memory.set(LAST_KEY, code);
  }

  private void countScans() {
    long scans = clock.now() / STATEMENT_TIME;
    advanceRandom((int) (scans - scansCounted));
    scansCounted = scans;
  }

  private void advanceRandom(int scans) {
    memory.setWord(RANDOM, memory.getWord(RANDOM) + scans * RANDOM_STEP);
  }
}
