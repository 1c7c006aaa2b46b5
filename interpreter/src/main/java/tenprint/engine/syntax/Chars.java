package tenprint.engine.syntax;

import java.util.function.IntPredicate;
import tenprint.machine.text.Ascii;

/** The classes of characters that lexers ask about. They are ASCII's, whatever the locale. */
public final class Chars {
  private Chars() {}

  /** The character at an index, or -1 past the end. */
  public static int at(String text, int index) {
    return index < text.length() ? text.charAt(index) : -1;
  }

  /** The index of the first character from one on that fails the test. */
  public static int skip(String text, int from, IntPredicate test) {
    int at = from;
    while (at < text.length() && test.test(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public static int skipBlanks(String text, int from) {
    return skip(text, from, Chars::isBlank);
  }

  /** The value of a run of digits, or the limit if it is that or more. Spaces are skipped. */
  public static int number(String text, int start, int end, int limit) {
    long value = 0;
    for (int i = start; i < end; i++) {
      value = isDigit(text.charAt(i)) ? Math.min(limit, value * 10 + text.charAt(i) - '0') : value;
    }
    return (int) value;
  }

  /** Whether a word stands at an index, in either case. */
  public static boolean hasWord(String text, int index, String capitals) {
    boolean same = index + capitals.length() <= text.length();
    for (int i = 0; same && i < capitals.length(); i++) {
      same = capital(text.charAt(index + i)) == capitals.charAt(i);
    }
    return same;
  }

  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLetter(int c) {
    return c >= 'A' && c <= 'Z' || c >= 'a' && c <= 'z';
  }

  public static boolean isLetterOrDigit(int c) {
    return isLetter(c) || isDigit(c);
  }

  public static char capital(int c) {
    return Ascii.capital(c);
  }

  /** A part of a text, in capitals. */
  public static String capitals(String text, int start, int end) {
    return Ascii.capitals(text, start, end);
  }
}
