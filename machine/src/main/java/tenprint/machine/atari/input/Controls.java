package tenprint.machine.atari.input;

import static tenprint.machine.atari.memory.Locations.AUDF1;
import static tenprint.machine.atari.memory.Locations.CH;
import static tenprint.machine.atari.memory.Locations.CH1;
import static tenprint.machine.atari.memory.Locations.CONSOL;
import static tenprint.machine.atari.memory.Locations.INVFLG;
import static tenprint.machine.atari.memory.Locations.KBCODE;
import static tenprint.machine.atari.memory.Locations.PADDL0;
import static tenprint.machine.atari.memory.Locations.PORTA;
import static tenprint.machine.atari.memory.Locations.PTRIG0;
import static tenprint.machine.atari.memory.Locations.SHFLOK;
import static tenprint.machine.atari.memory.Locations.SKSTAT;
import static tenprint.machine.atari.memory.Locations.STICK0;
import static tenprint.machine.atari.memory.Locations.STRIG0;
import static tenprint.machine.atari.memory.Locations.TRIG0;

import java.util.List;
import tenprint.machine.Key;
import tenprint.machine.Keyboard;
import tenprint.machine.Pad;
import tenprint.machine.Pad.Button;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.text.Atascii;
import tenprint.machine.atari.text.CharacterSet;
import tenprint.machine.input.KeyLatch;

/**
 * Implements the keyboard and controller registers, and scans the keys when one is read. The arrows
 * are also the first stick, and space is its trigger. Nothing else is plugged in.
 */
public final class Controls {
  private static final Pad PAD =
      new Pad(
          true,
          List.of(new Button("Fire", "FIRE")),
          List.of(
              new Button("Start", "START"),
              new Button("Select", "SELECT"),
              new Button("Option", "OPTION")));

  private static final int STICKS = 4;
  private static final int PADDLES = 8;
  private static final int CENTRED = 15;
  private static final int PADDLE_AT_REST = 228;
  private static final int CAPITALS_LOCKED = 64;
  private static final int KEY_DOWN = 4;

  /** The register that tells PAL from NTSC, and its answer. */
  private static final int PAL = TRIG0 + STICKS;

  private static final int NTSC = 15;
  private static final Key FIRE = new Key("FIRE");

  /** Switches, in the order of their bits. */
  private static final List<Key> STICK = Key.parse("{UP}{DOWN}{LEFT}{RIGHT}");

  private static final List<Key> CONSOLE = Key.parse("{START}{SELECT}{OPTION}");

  /** What stands in for those on a computer's keyboard. */
  private static final List<Key> CONSOLE_KEYS = Key.parse("{F2}{F3}{F4}");

  private final Memory memory;
  private final Keyboard keyboard;
  private final KeyLatch keyLatch;
  private final CharacterSet characters;

  /** The character of the waiting key, whose code does not tell its case; or -1. */
  private int waiting = -1;

  public Controls(Memory memory, Keyboard keyboard, KeyLatch keyLatch, CharacterSet characters) {
    this.memory = memory;
    this.keyboard = keyboard;
    this.keyLatch = keyLatch;
    this.characters = characters;
    keyboard.setPad(PAD);
    rest();
    connect();
  }

  /** Waits for a key that types something, and gives its ATASCII. */
  public int awaitCharacter() {
    int character = waiting >= 0 ? waiting : KeyCodes.characterOf(memory.get(CH));
    discardKey();
    while (character < 0) {
      character = characterOf(keyboard.await());
    }
    if (character >= 'a' && character <= 'z' && locksCapitals()) {
      character = Character.toUpperCase(character);
    }
    return Atascii.isControl(character) ? character : character ^ memory.get(INVFLG);
  }

  public boolean locksCapitals() {
    return memory.get(SHFLOK) == CAPITALS_LOCKED;
  }

  public void discardKey() {
    memory.poke(CH, KeyCodes.NONE);
  }

  private void rest() {
    memory.fill(PADDL0, PADDLES, PADDLE_AT_REST);
    memory.fill(STICK0, STICKS, CENTRED);
    memory.fill(PTRIG0, PADDLES, 1);
    memory.fill(STRIG0, STICKS, 1);
    memory.set(CH, KeyCodes.NONE);
    memory.set(KBCODE, KeyCodes.NONE);
    memory.set(SHFLOK, CAPITALS_LOCKED);
  }

  private void connect() {
    memory.onRead(STICK0, 1, address -> switches(STICK));
    memory.onRead(PORTA, 1, address -> CENTRED << 4 | switches(STICK));
    memory.onRead(CONSOL, 1, address -> switches(CONSOLE) & switches(CONSOLE_KEYS));
    memory.onRead(STRIG0, 1, address -> trigger());
    memory.onRead(TRIG0, STICKS, address -> address == TRIG0 ? trigger() : 1);
    memory.onRead(PAL, 1, address -> NTSC);
    memory.onRead(AUDF1, PADDLES, address -> PADDLE_AT_REST);
    memory.onRead(CH, 1, this::readKey);
    memory.onRead(CH1, 1, this::readKey);
    memory.onRead(KBCODE, 1, this::readKey);
    memory.onRead(SKSTAT, 1, address -> serialStatus());
    memory.onWrite(CH, 1, this::replaceKey);
  }

  private int readKey(int address) {
    if (keyLatch.read()) {
      keyboard.scan().ifPresent(this::latch);
    }
    return memory.get(address);
  }

  private void replaceKey(int address, int code) {
    memory.set(address, code);
    waiting = -1;
    keyLatch.clear();
  }

  private int serialStatus() {
    keyboard.scan().ifPresent(this::latch);
    boolean down = keyboard.held().stream().anyMatch(key -> KeyCodes.characterOf(key) >= 0);
    return down ? 0xFF - KEY_DOWN : 0xFF;
  }

  /** A bit for each switch, which is 0 while it is pressed. */
  private int switches(List<Key> keys) {
    scanAsStick();
    int bits = 0;
    for (int i = 0; i < keys.size(); i++) {
      bits |= keyboard.held().contains(keys.get(i)) ? 0 : 1 << i;
    }
    return bits;
  }

  private int trigger() {
    scanAsStick();
    return keyboard.held().contains(FIRE) || keyboard.held().contains(Key.SPACE) ? 0 : 1;
  }

  /** An arrow that goes down while the program reads its controllers is no key press. */
  private void scanAsStick() {
    keyboard.scan().filter(key -> !STICK.contains(key)).ifPresent(this::latch);
  }

  private void latch(Key key) {
    int character = characterOf(key);
    if (character >= 0) {
      waiting = character;
      int code = KeyCodes.codeOf(Atascii.fromInternal(characters.displayed(character)));
      memory.set(CH, code);
      memory.set(CH1, code);
      memory.set(KBCODE, code);
      keyLatch.fill();
    }
  }

  private int characterOf(Key key) {
    return key.character() >= Atascii.INVERSE
        ? characters.encode(key.character())
        : KeyCodes.characterOf(key);
  }
}
