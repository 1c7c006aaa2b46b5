package tenprint.machine.atari.text;

/**
 * The Atari's character code.
 *
 * <p>Every byte has a {@code char} that stands for it alone, so that a listing with machine code in
 * its strings can pass through a {@code String}. Inverse codes use the private area, from U+E080.
 */
public final class Atascii {
  public static final int ESCAPE = 27;
  public static final int UP = 28;
  public static final int DOWN = 29;
  public static final int LEFT = 30;
  public static final int RIGHT = 31;
  public static final int CLEAR = 125;
  public static final int BACKSPACE = 126;
  public static final int TAB = 127;
  public static final int INVERSE = 128;
  public static final int EOL = 155;
  public static final int DELETE_LINE = 156;
  public static final int INSERT_LINE = 157;
  public static final int CLEAR_TAB = 158;
  public static final int SET_TAB = 159;
  public static final int BUZZER = 253;
  public static final int DELETE_CHARACTER = 254;
  public static final int INSERT_CHARACTER = 255;

  private static final int PRIVATE_USE = 0xE000;
  private static final String GLYPHS =
      "♥├▕┘┤┐╱╲◢▗◣▝▘▔▁▖♣┌─┼●▄▎┬┴▌└␛↑↓←→"
          + " !\"#$%&'()*+,-./0123456789:;<=>?"
          + "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"
          + "♦abcdefghijklmnopqrstuvwxyz♠|↰◀▶";

  private Atascii() {}

  /** What a code looks like, leaving inverse video aside. */
  public static char glyph(int code) {
    return GLYPHS.charAt(code & ~INVERSE);
  }

  /** The character that stands for this code and no other. */
  public static char toUnicode(int code) {
    return code < INVERSE ? glyph(code) : (char) (PRIVATE_USE + code);
  }

  /**
   * A character's code, or -1. ASCII keeps its numbers, because listings that have been through a
   * PC write a closing brace for "clear the screen".
   */
  public static int fromUnicode(int codePoint) {
    if (codePoint < INVERSE) {
      return codePoint == '\n' ? EOL : codePoint;
    }
    return codePoint >> 8 == PRIVATE_USE >> 8 ? codePoint & 0xFF : GLYPHS.indexOf(codePoint);
  }

  /** Whether the editor obeys this code instead of showing it. */
  public static boolean isControl(int code) {
    int plain = code & ~INVERSE;
    return plain >= ESCAPE && plain <= RIGHT || plain >= CLEAR;
  }

  /** The code by which screen memory and fonts know a character. */
  public static int toInternal(int code) {
    return code & INVERSE | rotate(code & ~INVERSE, 64);
  }

  public static int fromInternal(int internal) {
    return internal & INVERSE | rotate(internal & ~INVERSE, 32);
  }

  /** The two orders differ by a rotation of their first 96 codes. */
  private static int rotate(int code, int by) {
    return code < 96 ? (code + by) % 96 : code;
  }
}
