package tenprint.machine.mc1000.board;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tenprint.machine.Key;
import tenprint.machine.Keyboard;

/** The keys as they are wired: eight rows of six, with SHIFT and CTRL on every row. */
public final class KeyMatrix {
  /** The code of a key that the MC1000 lacks. */
  private static final int NO_KEY = -1;

  private static final int ROWS = 8;

  /** What each switch types, column by column. One place is empty. */
  private static final String SWITCHES =
      "@ABCDEFGHIJKLMNOPQRSTUVWXYZ\r \177^\uFFFF0123456789:;,-./";

  /** What SHIFT makes of the last sixteen switches. */
  private static final String SHIFTED = "\uFFFF!\"#$%&'()*+<=>?";

  private static final int FIRST_DIGIT = SWITCHES.indexOf('0');
  private static final int SHIFT_BIT = 0x40;
  private static final int CTRL_BIT = 0x80;
  private static final Key SHIFT = new Key("SHIFT");
  private static final Key FIRE = new Key("FIRE");
  private static final List<Key> STICK = Key.parse("{UP}{DOWN}{LEFT}{RIGHT}");
  private static final Key CTRL = new Key("CTRL");

  private final Keyboard keyboard;

  /** A switch that is closed, and the modifiers that are down with it. */
  public record Contact(int position, boolean shift, boolean ctrl) {
    public int row() {
      return position % ROWS;
    }

    /** The code that BASIC sees. */
    public int character() {
      if (ctrl && position < FIRST_DIGIT) {
        return position;
      }
      boolean shifted = shift && position > FIRST_DIGIT;
      return shifted ? SHIFTED.charAt(position - FIRST_DIGIT) : SWITCHES.charAt(position);
    }

    /** The code that a game sees, straight from the wiring: RETURN is {@code [}, and so on. */
    public int rawCode() {
      if (position >= FIRST_DIGIT) {
        return position - FIRST_DIGIT + (shift ? ' ' : '0');
      }
      return position + (ctrl ? 0 : shift ? '`' : '@');
    }

    private int bits() {
      return 1 << position / ROWS | (shift ? SHIFT_BIT : 0) | (ctrl ? CTRL_BIT : 0);
    }
  }

  public KeyMatrix(Keyboard keyboard) {
    this.keyboard = keyboard;
  }

  /** The switch that a key closes, if the MC1000 has one for it. */
  public Optional<Contact> contact(Key key) {
    int character = character(key);
    boolean shift = keyboard.held().contains(SHIFT);
    int plain = SWITCHES.indexOf(character);
    int shifted = SHIFTED.indexOf(character);
    if (plain >= 0) {
      return Optional.of(new Contact(plain, shift, keyboard.held().contains(CTRL)));
    }
    if (shifted >= 0) {
      return Optional.of(new Contact(FIRST_DIGIT + shifted, true, false));
    }
    boolean control = character >= 0 && character < ' ';
    return control ? Optional.of(new Contact(character, shift, true)) : Optional.empty();
  }

  /**
   * The switches that were closed at the keyboard's last scan, in the order of their rows. A
   * player's space is also the trigger, which comes last so that BASIC still reads a space. With
   * the stick it is only the trigger, as games take a third key for a mistake.
   */
  public List<Contact> closed() {
    Set<Key> held = keyboard.held();
    if (held.isEmpty()) {
      return List.of();
    }
    boolean fires = keyboard.isLive() && held.contains(Key.SPACE);
    boolean onlyFires = fires && !Collections.disjoint(held, STICK);
    Stream<Contact> keys =
        held.stream()
            .filter(key -> !(onlyFires && key.equals(Key.SPACE)))
            .flatMap(key -> contact(key).stream())
            .sorted(Comparator.comparingInt(Contact::row));
    return (fires ? Stream.concat(keys, contact(FIRE).stream()) : keys).toList();
  }

  /** Scans the rows whose bits are clear; a closed switch clears its column's bit. */
  int read(int rows) {
    keyboard.scan();
    int bits = keyboard.held().contains(SHIFT) ? SHIFT_BIT : 0;
    bits |= keyboard.held().contains(CTRL) ? CTRL_BIT : 0;
    for (Contact contact : closed()) {
      boolean selected = (rows >> contact.row() & 1) == 0;
      bits |= contact.bits() & (selected ? 0xFF : SHIFT_BIT | CTRL_BIT);
    }
    return ~bits & 0xFF;
  }

  /** The first joystick is wired across five keys, and games change level at CTRL+H. */
  private static int character(Key key) {
    return switch (key.name()) {
      case "UP" -> 'I';
      case "DOWN" -> 'Q';
      case "LEFT" -> 'Y';
      case "RIGHT" -> '1';
      case "FIRE" -> '9';
      case "SELECT" -> '\b';
      case "BACKSPACE" -> '\177';
      default -> key.character() < 0 ? NO_KEY : Glyphs.nearest(key.character());
    };
  }
}
