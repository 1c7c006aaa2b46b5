package tenprint.machine.pc.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import tenprint.machine.Clock;
import tenprint.machine.Key;
import tenprint.machine.Keyboard;
import tenprint.machine.Pad;
import tenprint.machine.Pad.Button;
import tenprint.machine.Peripherals;
import tenprint.machine.text.Ascii;

/**
 * The keyboard and its buffer. On a live keyboard, Shift, Ctrl and Alt act while they are held.
 * Among queued keys, each acts on the key that follows it.
 */
public final class Keys {
  private static final Pad PAD =
      new Pad(
          true,
          List.of(new Button("Space", " "), new Button("Enter", "ENTER")),
          List.of(new Button("Esc", "ESC")));

  private static final int CAPS_LOCK = 0x40;
  private static final int LOCKS = 0xF0;
  private static final int RELEASED = 0x80;
  private static final int BUFFER_SIZE = 15;
  private static final long POLL_TIME = 200;
  private static final long LIVE_WAIT = 10 * Clock.MILLISECOND;

  private final Keyboard keyboard;
  private final Clock clock;
  private final FunctionKeys functionKeys = new FunctionKeys();
  private final KeyTraps traps = new KeyTraps();
  private final Deque<Keystroke> buffer = new ArrayDeque<>();

  /** What is left of a function key's text. */
  private String macro = "";

  private int queuedModifiers;
  private int locks;
  private Key latest;
  private int latestScanCode;

  public Keys(Peripherals peripherals) {
    keyboard = peripherals.keyboard();
    clock = peripherals.clock();
    keyboard.onWithdrawal(this::clear);
    keyboard.setPad(PAD);
  }

  public FunctionKeys functionKeys() {
    return functionKeys;
  }

  public KeyTraps traps() {
    return traps;
  }

  /** INKEY$: nothing, one byte, or a zero and an extended code. */
  public String poll() {
    clock.spend(POLL_TIME);
    if (keyboard.isLive()) {
      scan();
    } else if (!hasBuffered()) {
      takeQueued();
    }
    return next();
  }

  /** INPUT$ and KYBD: wait for a byte. An extended key gives a zero. */
  public char await() {
    while (!hasBuffered()) {
      if (keyboard.isLive()) {
        clock.waitUntil(clock.now() + LIVE_WAIT);
        scan();
      } else {
        receive(keyboard.await());
      }
    }
    return next().charAt(0);
  }

  /** Like {@link #await}, for a line that a person types. */
  public char awaitLive() {
    while (!hasBuffered()) {
      receive(keyboard.awaitLive());
    }
    return next().charAt(0);
  }

  /**
   * Looks at the keyboard for ON KEY, if any key is trapped.
   *
   * @return bit n for each trapped key n that was pressed since the last call
   */
  public int takeTrapped() {
    if (traps.isAnyEnabled()) {
      scan();
    }
    return traps.takePressed();
  }

  /** Looks at the keyboard, and says how many presses wait in the buffer. */
  public int waiting() {
    scan();
    return Math.min(buffer.size(), BUFFER_SIZE);
  }

  /** Drops what a person typed ahead. Queued keys are meant to be read, and stay. */
  public void flush() {
    macro = "";
    if (keyboard.isLive()) {
      buffer.clear();
    }
  }

  /** Drops every press that has reached the PC and was not read. */
  public void clear() {
    macro = "";
    buffer.clear();
    queuedModifiers = 0;
  }

  /** The BIOS's byte of shift and lock keys. */
  public int shiftFlags() {
    if (keyboard.isLive()) {
      scan();
    }
    return locks | heldModifiers();
  }

  public void setShiftFlags(int flags) {
    locks = flags & LOCKS;
  }

  /** The keyboard's port: the latest key's scan code, with bit 7 set once it is let go. */
  public int scanCode() {
    scan();
    return latestScanCode | (keyboard.held().contains(latest) ? 0 : RELEASED);
  }

  /** Programs switch Caps Lock on so that they need to know only capitals. */
  public String underCapsLock(String typed) {
    boolean isExtendedKey = typed.startsWith("\0");
    return (locks & CAPS_LOCK) == 0 || isExtendedKey ? typed : Ascii.capitals(typed);
  }

  /** A key has gone down. */
  void receive(Key key) {
    if (Keystroke.modifierOf(key) != 0) {
      queuedModifiers |= keyboard.isLive() ? 0 : Keystroke.modifierOf(key);
      return;
    }
    int modifiers = keyboard.isLive() ? heldModifiers() : queuedModifiers;
    queuedModifiers = 0;
    Keystroke.of(key, modifiers).ifPresent(stroke -> store(key, stroke));
  }

  private void store(Key key, Keystroke stroke) {
    latest = key;
    latestScanCode = stroke.scanCode();
    boolean full = keyboard.isLive() && buffer.size() >= BUFFER_SIZE;
    if (!traps.catches(stroke) && !full) {
      buffer.add(stroke);
    }
  }

  private void scan() {
    keyboard.scan().ifPresent(this::receive);
  }

  private void takeQueued() {
    Optional<Key> key;
    do {
      key = keyboard.take();
      key.ifPresent(this::receive);
    } while (key.isPresent() && queuedModifiers != 0);
  }

  private int heldModifiers() {
    int modifiers = 0;
    for (Key key : keyboard.held()) {
      modifiers |= Keystroke.modifierOf(key);
    }
    return modifiers;
  }

  private boolean hasBuffered() {
    return !macro.isEmpty() || !buffer.isEmpty();
  }

  private String next() {
    if (macro.isEmpty()) {
      Keystroke stroke = buffer.poll();
      if (stroke == null) {
        return "";
      }
      macro = stroke.functionKey() == 0 ? "" : functionKeys.text(stroke.functionKey());
      if (macro.isEmpty()) {
        return underCapsLock(stroke.text());
      }
    }
    String first = macro.substring(0, 1);
    macro = macro.substring(1);
    return first;
  }
}
