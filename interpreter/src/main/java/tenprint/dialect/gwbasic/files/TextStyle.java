package tenprint.dialect.gwbasic.files;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Pattern;
import tenprint.machine.format.TextEncoding;
import tenprint.machine.pc.font.CodePage437;

/**
 * The ways in which a text file that was saved today differs from DOS's.
 *
 * @param unicode its encoding, or null if its bytes are code page 437
 * @param hasBareLineFeeds whether a line feed by itself ends a line
 * @param lacksReturns whether all of its lines end so
 */
record TextStyle(TextEncoding unicode, boolean hasBareLineFeeds, boolean lacksReturns) {
  static final TextStyle DOS = new TextStyle(null, false, false);

  private static final Pattern BARE_LINE_FEED = Pattern.compile("(?<!\r)\n(?!\r[^\n])");

  /** A file with a Ctrl-Z is from DOS, even if its box characters happen to make valid UTF-8. */
  static TextStyle of(byte[] file) {
    TextEncoding unicode =
        TextEncoding.declared(file).filter(found -> isValid(file, found)).orElse(null);
    String text = unicode == null ? FileForm.chars(file) : new String(file, unicode.charset());
    if (unicode == null && text.indexOf(FileForm.CTRL_Z) >= 0) {
      return DOS;
    }
    if (unicode == null
        && text.chars().anyMatch(c -> c > Byte.MAX_VALUE)
        && TextEncoding.isUtf8(file)) {
      unicode = new TextEncoding(StandardCharsets.UTF_8, 0);
    }
    boolean isBare = BARE_LINE_FEED.matcher(text).find();
    return new TextStyle(unicode, isBare, isBare && text.indexOf('\r') < 0);
  }

  /** The text from a place on, in a file that is Unicode. */
  String decode(byte[] file, int from) {
    return Normalizer.normalize(unicode.decode(file, from), Normalizer.Form.NFC);
  }

  /** What BASIC has printed, as more of such a file. */
  byte[] encode(String bytes) {
    String lines = lacksReturns ? bytes.replace("\r\n", "\n") : bytes;
    return unicode == null
        ? lines.getBytes(StandardCharsets.ISO_8859_1)
        : CodePage437.decode(lines).getBytes(unicode.charset());
  }

  boolean isDos() {
    return unicode == null && !hasBareLineFeeds;
  }

  /** Binary data can start like UTF-16, but has control codes that text does not. */
  private static boolean isValid(byte[] file, TextEncoding encoding) {
    return new String(file, encoding.charset())
        .chars()
        .allMatch(c -> c >= ' ' || Character.isWhitespace(c) || c == FileForm.CTRL_Z);
  }
}
