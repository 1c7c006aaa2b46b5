package tenprint.machine.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How a file's text is encoded.
 *
 * @param start where the text starts, after any byte-order mark
 */
public record TextEncoding(Charset charset, int start) {
  /** The code page of DOS. */
  public static final Charset CP437 = Charset.forName("IBM437");

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char REPLACEMENT = 0xFFFD;

  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** A rule, a bar or the edge of a box. In Windows-1252 these bytes would spell no word. */
  private static final Pattern BOX_DRAWING =
      Pattern.compile("([─═█▄▀░▒▓])\\1\\1|[┌└├╔╚╠╒╘╓╙][─═]+[┐┘┤╗╝╣╕╛╖╜]|║ {2,}║|│ {2,}│");

  /** Unicode if the bytes show it. Otherwise code page 437 if they draw boxes, or Windows-1252. */
  public static TextEncoding of(byte[] content) {
    return declared(content).orElseGet(() -> new TextEncoding(guess(content), 0));
  }

  /** The encoding that a byte-order mark, or UTF-16's zeros, leave no doubt of. */
  public static Optional<TextEncoding> declared(byte[] content) {
    for (Charset charset : MARKED) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      int start = mark.length;
      if (content.length >= start && Arrays.equals(content, 0, start, mark, 0, start)) {
        return Optional.of(new TextEncoding(charset, start));
      }
    }
    return unmarkedUtf16(content).map(charset -> new TextEncoding(charset, 0));
  }

  public static boolean isUtf8(byte[] content) {
    return Arrays.equals(new String(content, UTF_8).getBytes(UTF_8), content);
  }

  /** A file's text from an offset on, less any byte-order mark. */
  public String decode(byte[] content, int from) {
    int first = Math.max(from, start);
    return new String(content, first, content.length - first, charset);
  }

  /** How many bytes an ASCII character takes. */
  public int width() {
    return " ".getBytes(charset).length;
  }

  private static Charset guess(byte[] content) {
    if (isUtf8(content)) {
      return UTF_8;
    }
    if (BOX_DRAWING.matcher(new String(content, CP437)).find()) {
      return CP437;
    }
    return isMostlyUtf8(content) ? UTF_8 : Charset.forName("windows-1252");
  }

  /** One stray byte must not garble every accent in a file. */
  private static boolean isMostlyUtf8(byte[] content) {
    IntStream beyondAscii = new String(content, UTF_8).chars().filter(c -> c > Byte.MAX_VALUE);
    return beyondAscii.map(c -> c == REPLACEMENT ? -1 : 1).sum() > 0;
  }

  /** Text is mostly ASCII, so in UTF-16 most pairs of bytes have a zero on the same side. */
  private static Optional<Charset> unmarkedUtf16(byte[] content) {
    int little = 0;
    int big = 0;
    int neither = 0;
    for (int at = 0; at + 1 < content.length; at += 2) {
      boolean first = content[at] != 0;
      boolean second = content[at + 1] != 0;
      little += first && !second ? 1 : 0;
      big += second && !first ? 1 : 0;
      neither += first && second ? 1 : 0;
    }
    if (little > big + neither) {
      return Optional.of(UTF_16LE);
    }
    return big > little + neither ? Optional.of(UTF_16BE) : Optional.empty();
  }
}
