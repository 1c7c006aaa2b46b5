package tenprint.play;

/** The latest of a played program's text, for a player who wants what has left the screen. */
final class Scrollback {
  private static final int MAX_CHARS = 30_000;

  private final StringBuilder text = new StringBuilder();

  void add(String more) {
    if (text.append(more).length() > 2 * MAX_CHARS) {
      text.delete(0, text.length() - MAX_CHARS);
    }
  }

  String text() {
    return text.toString();
  }

  String unfinishedLine() {
    return text.substring(text.lastIndexOf("\n") + 1);
  }
}
