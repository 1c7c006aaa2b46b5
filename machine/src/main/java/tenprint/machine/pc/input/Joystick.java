package tenprint.machine.pc.input;

import static tenprint.machine.pc.argument.Arguments.inRange;

import java.util.List;
import tenprint.machine.Clock;
import tenprint.machine.Key;
import tenprint.machine.Keyboard;
import tenprint.machine.Peripherals;

/**
 * The first joystick: the arrows move it, and space or FIRE is its first button. It reads 0, as if
 * it were unplugged, until the keyboard is live or a queued key moves it.
 */
public final class Joystick {
  private static final int CENTRE = 128;
  private static final int TRAVEL = 127;
  private static final long READ_TIME = Clock.MILLISECOND;

  /** The game port with no button down, and the bit that the first one clears. */
  private static final int PORT_AT_REST = 0xF0;

  private static final int PORT_BUTTON = 0x10;

  /** The two ends of the x axis, and then of the y axis. */
  private static final List<Key> DIRECTIONS = Key.parse("{LEFT}{RIGHT}{UP}{DOWN}");

  private static final List<Key> BUTTON = Key.parse("{FIRE} ");

  private final Keyboard keyboard;
  private final Clock clock;
  private final Keys keys;
  private boolean moved;
  private boolean fired;
  private boolean wasDown;

  public Joystick(Peripherals peripherals, Keys keys) {
    this.keys = keys;
    keyboard = peripherals.keyboard();
    clock = peripherals.clock();
  }

  /** STICK: the first stick's x and y, and then the second's, from 1 to 255. */
  public int axis(int axis) {
    inRange(axis, 0, 3, "STICK's number");
    clock.spend(READ_TIME);
    poll();
    if (axis > 1 || !moved && !keyboard.isLive()) {
      return 0;
    }
    return CENTRE + TRAVEL * (held(2 * axis + 1) - held(2 * axis));
  }

  /** STRIG: for an even number, whether the button was pressed since; for an odd, if it is now. */
  public boolean button(int number) {
    inRange(number, 0, 7, "STRIG's number");
    poll();
    boolean answer = number == 0 ? fired : number == 1 && isButtonDown();
    fired &= number != 0;
    return answer;
  }

  /** For ON STRIG(0): whether the button has gone down since the last call. */
  public boolean takePress() {
    poll();
    boolean pressed = isButtonDown() && !wasDown;
    wasDown = isButtonDown();
    return pressed;
  }

  /** The game port's byte. */
  public int port() {
    poll();
    return PORT_AT_REST - (isButtonDown() ? PORT_BUTTON : 0);
  }

  /** An arrow that goes down while the program reads the stick is no key press. */
  private void poll() {
    keyboard.scan().ifPresent(this::receive);
  }

  private void receive(Key key) {
    fired |= BUTTON.contains(key);
    if (DIRECTIONS.contains(key)) {
      moved = true;
    } else {
      keys.receive(key);
    }
  }

  private int held(int direction) {
    return keyboard.held().contains(DIRECTIONS.get(direction)) ? 1 : 0;
  }

  private boolean isButtonDown() {
    return BUTTON.stream().anyMatch(keyboard.held()::contains);
  }
}
