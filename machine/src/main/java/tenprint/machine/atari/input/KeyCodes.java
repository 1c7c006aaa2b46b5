package tenprint.machine.atari.input;

import tenprint.machine.Key;
import tenprint.machine.atari.text.Atascii;

/** The keyboard's own codes, and the ATASCII that the OS makes of them. */
final class KeyCodes {
  static final int NONE = 255;

  private static final int SHIFT = 64;
  private static final int CONTROL = 128;
  private static final char NO_KEY = '♥';

  /** What each key types, in order of its code: alone, with SHIFT, and with CONTROL. */
  private static final String TYPED =
      "lj;♥♥k+*o♥pu\ni-=v♥c♥♥bxz4♥36␛521, .n♥m/♥r♥ey▶twq9♥07◀8<>fhd♥♥gsa"
          + "LJ:♥♥K\\^O♥PU\nI_|V♥C♥♥BXZ$♥#&␛%\"![ ]N♥M?♥R♥EY♥TWQ(♥)'\uE09C@↰\uE09DFHD♥♥GSA"
          + "▘◣♠♥♥▝←→▖♥♣▄\n▗↑↓▎♥┘♥♥▕┴└♥♥♥♥␛♥\uE0FD♥♥ ♦▁♥▔♥♥─♥┐▌♥●┬┌♥♥♥♥\uE0FE♥♥\uE0FF╱◢┤♥♥╲┼├";

  private KeyCodes() {}

  /** The ATASCII that a key types, or -1. */
  static int characterOf(Key key) {
    return switch (key.name()) {
      case "ENTER" -> Atascii.EOL;
      case "TAB" -> Atascii.TAB;
      case "BACKSPACE" -> Atascii.BACKSPACE;
      case "DELETE" -> Atascii.DELETE_CHARACTER;
      case "INSERT" -> Atascii.INSERT_CHARACTER;
      case "UP" -> Atascii.UP;
      case "DOWN" -> Atascii.DOWN;
      case "LEFT" -> Atascii.LEFT;
      case "RIGHT" -> Atascii.RIGHT;
      default -> key.character() < 0 ? -1 : Atascii.fromUnicode(key.character());
    };
  }

  /** The key that types a character. Capitals are locked, so a letter needs no SHIFT. */
  static int codeOf(int character) {
    int small = character >= 'A' && character <= 'Z' ? Character.toLowerCase(character) : character;
    char typed = character == Atascii.EOL ? '\n' : Atascii.toUnicode(small);
    int code = TYPED.indexOf(typed);
    return typed == NO_KEY || code < 0 ? NONE : code;
  }

  /** The ATASCII for a key's code, or -1. */
  static int characterOf(int code) {
    boolean types = code < SHIFT + CONTROL && TYPED.charAt(code) != NO_KEY;
    return types ? Atascii.fromUnicode(TYPED.charAt(code)) : -1;
  }
}
