package tenprint.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A key, a joystick direction or a button. The arrows are also the stick, and space its trigger.
 *
 * @param name the character that the key types, or one of the {@link #NAMES}
 */
public record Key(String name) {
  /** The keys that type no character. A machine ignores those that it lacks. */
  public static final List<String> NAMES =
      List.of(
          ("ENTER ESC TAB BACKSPACE DELETE INSERT HOME END PGUP PGDN UP DOWN LEFT RIGHT FIRE"
                  + " SHIFT CTRL ALT START SELECT OPTION F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12")
              .split(" "));

  public static final Key ENTER = new Key("ENTER");
  public static final Key SPACE = new Key(" ");

  public static Key of(int character) {
    return character == '\n' || character == '\r' ? ENTER : new Key(Character.toString(character));
  }

  /**
   * A key for each character, or for each name in braces. An opening brace is written twice.
   *
   * @throws Fault if there is no key of that name
   */
  public static List<Key> parse(String text) {
    List<Key> keys = new ArrayList<>();
    int lastClose = text.lastIndexOf('}');
    int at = 0;
    while (at < text.length()) {
      int character = text.codePointAt(at);
      boolean doubled = text.startsWith("{{", at);
      int close = character == '{' && !doubled && at < lastClose ? text.indexOf('}', at) : -1;
      keys.add(close < 0 ? of(character) : named(text.substring(at + 1, close)));
      at = close >= 0 ? close + 1 : at + (doubled ? 2 : Character.charCount(character));
    }
    return keys;
  }

  private static Key named(String written) {
    String name = written.toUpperCase(Locale.ROOT);
    if (NAMES.contains(name)) {
      return new Key(name);
    }
    return switch (name) {
      case "SPACE" -> SPACE;
      case "RETURN" -> ENTER;
      default ->
          throw new Fault(
              "Unknown key",
              "No key is named {" + written + "}. The names are SPACE " + String.join(" ", NAMES));
    };
  }

  /** The code point that the key types, with ASCII's codes for the editing keys; else -1. */
  public int character() {
    return switch (name) {
      case "ENTER" -> '\r';
      case "ESC" -> 27;
      case "TAB" -> '\t';
      case "BACKSPACE" -> '\b';
      case "DELETE" -> 127;
      default -> name.codePointCount(0, name.length()) == 1 ? name.codePointAt(0) : -1;
    };
  }
}
