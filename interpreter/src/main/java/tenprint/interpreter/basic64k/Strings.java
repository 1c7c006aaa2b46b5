package tenprint.interpreter.basic64k;

import java.util.Arrays;
import tenprint.interpreter.tree.Pure;

/** Strings of code points. One without surrogates, the usual kind, is indexed directly. */
@Pure
final class Strings {
  static final int MAX_LENGTH = 255;

  private static final String[] CHARACTERS = new String[256];

  static {
    for (int code = 0; code < CHARACTERS.length; code++) {
      CHARACTERS[code] = Character.toString(code);
    }
  }

  private Strings() {}

  /** Takes no time for a string of Latin-1. */
  static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  static boolean fits(String text) {
    return text.length() <= MAX_LENGTH || length(text) <= MAX_LENGTH;
  }

  static String stored(String text) {
    if (!fits(text)) {
      throw Errors.STRING_TOO_LONG.raise("MAXIMUM STRING LENGTH IS 255");
    }
    return text;
  }

  static boolean isHeld(String text) {
    return !text.isEmpty();
  }

  static String character(int code) {
    return code < CHARACTERS.length ? CHARACTERS[code] : Character.toString(code);
  }

  static String join(String left, String right) {
    return left.concat(right);
  }

  static boolean equal(String left, String right) {
    return left.equals(right);
  }

  static int compare(String left, String right) {
    return isPlain(left) && isPlain(right)
        ? left.compareTo(right)
        : Arrays.compare(left.codePoints().toArray(), right.codePoints().toArray());
  }

  /** At most so many characters, after skipping some. */
  static String slice(String text, int skipped, int count) {
    int length = length(text);
    int start = Math.min(skipped, length);
    int end = start + Math.min(count, length - start);
    if (length != text.length()) {
      return text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end));
    }
    return end - start == 1 ? character(text.charAt(start)) : text.substring(start, end);
  }

  private static boolean isPlain(String text) {
    return length(text) == text.length();
  }
}
