package tenprint.web.patch;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.util.stream.IntStream;
import tenprint.machine.pc.font.CodePage437;

/** The charsets that Tenprint asks for by name. */
final class Charsets {
  /** What Windows-1252 has from 0x80 to 0x9F. Elsewhere it is Latin-1. */
  private static final String WINDOWS_EXTRAS =
      "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

  private Charsets() {}

  static Charset named(String name) {
    return switch (name) {
      case "UTF-8" -> StandardCharsets.UTF_8;
      case "IBM437" -> new CodePage(name, CodePage437.decode(latin1(0, 0x100)));
      case "windows-1252" ->
          new CodePage(name, latin1(0, 0x80) + WINDOWS_EXTRAS + latin1(0xA0, 0x100));
      case "UTF-32LE" -> new Utf32(name, ByteOrder.LITTLE_ENDIAN);
      case "UTF-32BE" -> new Utf32(name, ByteOrder.BIG_ENDIAN);
      default -> throw new UnsupportedCharsetException(name);
    };
  }

  private static String latin1(int from, int to) {
    return new String(IntStream.range(from, to).toArray(), 0, to - from);
  }

  /** One byte for each character. */
  private static final class CodePage extends FixedWidthCharset {
    private static final char UNDEFINED = 0xFFFD;

    private final String characters;

    CodePage(String name, String characters) {
      super(name, 1);
      this.characters = characters;
    }

    @Override
    int decode(byte[] unit) {
      char character = characters.charAt(unit[0] & 0xFF);
      return character == UNDEFINED ? -1 : character;
    }

    @Override
    byte[] encode(int codePoint) {
      int code = codePoint == UNDEFINED ? -1 : characters.indexOf(codePoint);
      return new byte[] {(byte) (code < 0 ? '?' : code)};
    }
  }

  /** Four bytes for each code point. */
  private static final class Utf32 extends FixedWidthCharset {
    private final ByteOrder order;

    Utf32(String name, ByteOrder order) {
      super(name, Integer.BYTES);
      this.order = order;
    }

    @Override
    int decode(byte[] unit) {
      return ByteBuffer.wrap(unit).order(order).getInt();
    }

    @Override
    byte[] encode(int codePoint) {
      return ByteBuffer.allocate(Integer.BYTES).order(order).putInt(codePoint).array();
    }
  }
}
