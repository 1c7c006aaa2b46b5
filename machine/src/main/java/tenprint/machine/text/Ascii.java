package tenprint.machine.text;

/** Capitals as the machines know them: only a to z change, whatever the locale. */
public final class Ascii {
  private Ascii() {}

  public static char capital(int c) {
    return (char) (c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
  }

  public static String capitals(String text) {
    return capitals(text, 0, text.length());
  }

  /** A part of a text, in capitals. */
  public static String capitals(String text, int start, int end) {
    char[] capitals = new char[end - start];
    for (int i = 0; i < capitals.length; i++) {
      capitals[i] = capital(text.charAt(start + i));
    }
    return new String(capitals);
  }
}
