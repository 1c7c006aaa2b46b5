package tenprint.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.OptionalInt;
import tenprint.machine.format.TextEncoding;

/**
 * Turns a file's bytes into text, up to the Ctrl-Z that ends it. CP/M and DOS leave whatever was in
 * memory after that, which must have no say in the choice of encoding.
 */
final class Encodings {
  private Encodings() {}

  static String decode(byte[] content) {
    boolean isWide = TextEncoding.declared(content).filter(found -> found.width() > 1).isPresent();
    byte[] bytes = isWide ? withoutOddCtrlZ(content) : beforeCtrlZ(content);
    TextEncoding encoding = TextEncoding.of(bytes);
    Charset charset = encoding.charset();
    ByteBuffer input = ByteBuffer.wrap(bytes).position(encoding.start());
    CharBuffer output = CharBuffer.allocate(input.remaining());
    boolean isWhole = !charset.newDecoder().decode(input, output, true).isError();
    String text = output.flip().toString();
    OptionalInt end = closingCtrlZ(text);
    if (!isWhole && end.isEmpty()) {
      throw ListingReader.unreadable(text, "holds bytes that are not " + charset + " text");
    }
    return text.substring(0, end.orElse(text.length()));
  }

  private static byte[] beforeCtrlZ(byte[] content) {
    int end = closingCtrlZ(new String(content, ISO_8859_1)).orElse(content.length);
    return Arrays.copyOf(content, end);
  }

  /** DOS's COPY adds a Ctrl-Z of one byte even to a file of wider characters. */
  private static byte[] withoutOddCtrlZ(byte[] content) {
    int length = content.length;
    boolean hasOne = length % 2 == 1 && content[length - 1] == ListingReader.CTRL_Z;
    return hasOne ? Arrays.copyOf(content, length - 1) : content;
  }

  /** In a string, Ctrl-Z is a character. As a file's first byte, it is a sign of binary data. */
  private static OptionalInt closingCtrlZ(String text) {
    boolean quoted = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      quoted = c != '\n' && c != '\r' && quoted ^ c == '"';
      if (c == ListingReader.CTRL_Z && !quoted && at > 0) {
        return OptionalInt.of(at);
      }
    }
    return OptionalInt.empty();
  }
}
