package tenprint.engine.text;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tenprint.interpreter.Source;
import tenprint.machine.Fault;
import tenprint.machine.format.FileKind;

/**
 * The one reader of listings, pasted or in files. It undoes what editors, word processors and PDFs
 * do to a program, and leaves indents, tabs, trailing spaces and letter case to the dialects.
 */
public final class ListingReader {
  /** The size of the largest listing: 4 MB. */
  public static final int LIMIT = Source.MAX_BYTES;

  static final char CTRL_Z = 0x1A;

  private static final char NEXT_LINE = 0x85;
  private static final char LINE_SEPARATOR = 0x2028;
  private static final char PARAGRAPH_SEPARATOR = 0x2029;

  /**
   * A line of text that is not blank.
   *
   * @param number where an editor shows it
   */
  public record Row(int number, String text) {}

  /** Where a row lies in a text. */
  private record Extent(int number, int start, int end) {
    static Extent at(String text, int start, int number) {
      return new Extent(number, start, endOfRow(text, start));
    }
  }

  private ListingReader() {}

  /**
   * The text of a file in UTF-8, UTF-16, UTF-32, Windows-1252 or code page 437.
   *
   * @throws Fault if it is too large, or is not text
   */
  public static String decode(byte[] content) {
    requireWithinLimit(content.length);
    FileKind.refuseAllBut(content);
    String text = Continuations.join(withoutPadding(Encodings.decode(content)));
    requireText(text);
    return text;
  }

  /** The rows of a text, in plain typography. */
  public static List<Row> rows(String text, int firstRow) {
    return stream(text, firstRow, false).toList();
  }

  /**
   * The same, read only as they are taken, so that a long listing can be given up.
   *
   * @param escapes whether a backslash in a string may escape a quote
   */
  public static Stream<Row> stream(String text, int firstRow, boolean escapes) {
    requireWithinLimit(text.length());
    String listing = withoutPadding(text);
    return Stream.iterate(
            Extent.at(listing, 0, firstRow),
            row -> row.start < listing.length(),
            row -> Extent.at(listing, startOfNextRow(listing, row.end), row.number + 1))
        .mapMulti(
            (row, rows) -> {
              String typed = listing.substring(row.start, row.end);
              addRow(rows, row.number, Typography.plain(typed, escapes));
            });
  }

  /** A form feed outside a string parts two lines, though editors count them as one row. */
  private static void addRow(Consumer<Row> rows, int number, String row) {
    for (int start = 0; start < row.length(); ) {
      int end = endOfPage(row, start);
      String line = row.substring(start, end);
      if (!line.isBlank()) {
        rows.accept(new Row(number, line));
      }
      start = end + 1;
    }
  }

  /** The index of the next form feed that is not inside a string, or else the row's length. */
  private static int endOfPage(String row, int start) {
    boolean quoted = false;
    int at = start;
    for (; at < row.length() && (row.charAt(at) != '\f' || quoted && at < row.length() - 1); at++) {
      quoted ^= row.charAt(at) == '"';
    }
    return at;
  }

  private static int endOfRow(String text, int start) {
    int end = start;
    while (end < text.length() && !endsRow(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean endsRow(char c) {
    return c == '\n'
        || c == '\r'
        || c == NEXT_LINE
        || c == LINE_SEPARATOR
        || c == PARAGRAPH_SEPARATOR;
  }

  /** CR CR LF is what becomes of CR LF when it is converted for Windows once more. */
  private static int startOfNextRow(String text, int end) {
    return end + (text.startsWith("\r\n", end) ? 2 : text.startsWith("\r\r\n", end) ? 3 : 1);
  }

  /** Drops a closing Ctrl-Z, and the NULs that fill a file's last block. */
  private static String withoutPadding(String text) {
    int end = text.length();
    for (int at = end - 1; at >= 0 && text.charAt(at) <= ' '; at--) {
      char c = text.charAt(at);
      if (c == CTRL_Z || c == 0) {
        end = at;
      } else if (!Character.isWhitespace(c)) {
        break;
      }
    }
    return text.substring(0, end);
  }

  /** Old listings have bells and escapes anywhere, and any code but NUL in their strings. */
  private static void requireText(String text) {
    boolean quoted = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      quoted = !endsRow(c) && quoted ^ c == '"';
      boolean usual = c >= ' ' || c >= '\7' && c <= '\r' || c == '\33';
      if (c == 0 || !usual && !quoted) {
        throw unreadable(
            text.substring(0, at),
            "holds the control code " + (int) c + ", so this is a binary file");
      }
    }
  }

  /** The fault for whatever comes just after some readable text. */
  static Fault unreadable(String before, String cause) {
    int row = 1;
    for (int end = endOfRow(before, 0); end < before.length(); row++) {
      end = endOfRow(before, startOfNextRow(before, end));
    }
    return new Fault(
        "Not a listing",
        "Line " + row + " of the file " + cause + ". Save the program as plain text, in UTF-8.");
  }

  private static void requireWithinLimit(int size) {
    if (size > LIMIT) {
      throw new Fault("Listing too large", "A listing may be at most " + (LIMIT >> 20) + " MB.");
    }
  }
}
