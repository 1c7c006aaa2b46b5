package tenprint.notebook.assist;

import java.util.stream.Stream;
import tenprint.notebook.source.Script;

/**
 * The cursor in a cell, and the word that it touches.
 *
 * @param offset where the cursor's line starts in the cell
 * @param column where the cursor is in that line
 */
public record Caret(String line, int offset, int column) {
  private static final String SUFFIXES = "$%!#";

  public static Caret in(String code, int cursor) {
    int start = code.lastIndexOf('\n', cursor - 1) + 1;
    int end = code.indexOf('\n', cursor);
    return new Caret(code.substring(start, end < 0 ? code.length() : end), start, cursor - start);
  }

  Caret at(int otherColumn) {
    return new Caret(line, offset, otherColumn);
  }

  String before() {
    return line.substring(0, column);
  }

  boolean isOnMagicLine() {
    return line.startsWith("%", Script.indent(line));
  }

  boolean isInString() {
    return before().chars().filter(c -> c == '"').count() % 2 == 1;
  }

  /** Where the name starts. Digits before it are a number of their own, as in {@code 10PRINT}. */
  int wordStart() {
    int start = followsSuffix() ? column - 1 : column;
    while (start > 0 && isWordPart(line.charAt(start - 1))) {
      start--;
    }
    while (start < column && Character.isDigit(line.charAt(start))) {
      start++;
    }
    return start;
  }

  /** The whole name, with its type's suffix. */
  String word() {
    int end = column;
    if (!followsSuffix()) {
      while (end < line.length() && isWordPart(line.charAt(end))) {
        end++;
      }
      end += isSuffixAt(end) ? 1 : 0;
    }
    return line.substring(wordStart(), end);
  }

  /** The same line with each full stop as a letter, for names such as {@code HIGH.SCORE}. */
  Caret acrossDots() {
    return new Caret(line.replace('.', '_'), offset, column);
  }

  /** The whole name, with any full stops in it. */
  String dottedWord() {
    int start = acrossDots().wordStart();
    return line.substring(start, start + acrossDots().word().length());
  }

  /** The word with the one before it, and with the one after it, as in {@code LINE INPUT}. */
  Stream<String> pairs() {
    int start = wordStart();
    int end = start + word().length();
    String previous = line.startsWith(" ", start - 1) ? at(start - 1).word() : "";
    String next = line.startsWith(" ", end) ? at(end + 1).word() : "";
    return Stream.of(previous + " " + word(), word() + " " + next)
        .filter(pair -> pair.equals(pair.strip()));
  }

  private boolean followsSuffix() {
    return isSuffixAt(column - 1);
  }

  private boolean isSuffixAt(int index) {
    return index > 0
        && index < line.length()
        && SUFFIXES.indexOf(line.charAt(index)) >= 0
        && isWordPart(line.charAt(index - 1));
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || Character.isSurrogate(c) || c == '_';
  }
}
