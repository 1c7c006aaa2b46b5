package tenprint.notebook.report;

/** A user's text, made fit to quote in a message or a table. */
public final class Excerpt {
  private static final int MAX_LENGTH = 120;

  private Excerpt() {}

  /** One line of moderate length, with no control codes. */
  public static String of(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= MAX_LENGTH;
    return whole(fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH)) + "...");
  }

  /** The same, at any length. */
  static String whole(String text) {
    return text.replaceAll("\\p{Cc}", "\uFFFD");
  }
}
