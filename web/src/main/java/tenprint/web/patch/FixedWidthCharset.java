package tenprint.web.patch;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** A charset in which every code point takes the same number of bytes. */
abstract class FixedWidthCharset extends Charset {
  private final int width;

  FixedWidthCharset(String name, int width) {
    super(name, new String[0]);
    this.width = width;
  }

  /** The code point that the bytes stand for, or a number that is none. */
  abstract int decode(byte[] unit);

  abstract byte[] encode(int codePoint);

  @Override
  public boolean contains(Charset other) {
    return equals(other);
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new CharsetDecoder(this, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        byte[] unit = new byte[width];
        while (in.remaining() >= width) {
          int start = in.position();
          in.get(unit);
          int codePoint = FixedWidthCharset.this.decode(unit);
          boolean valid = Character.isValidCodePoint(codePoint);
          if (!valid || out.remaining() < Character.charCount(codePoint)) {
            in.position(start);
            return valid ? CoderResult.OVERFLOW : CoderResult.malformedForLength(width);
          }
          out.put(Character.toChars(codePoint));
        }
        return CoderResult.UNDERFLOW;
      }
    };
  }

  @Override
  public CharsetEncoder newEncoder() {
    return new CharsetEncoder(this, width, width, encode('?')) {
      @Override
      protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        while (in.hasRemaining() && out.remaining() >= width) {
          int codePoint = Character.codePointAt(in, 0);
          in.position(in.position() + Character.charCount(codePoint));
          out.put(FixedWidthCharset.this.encode(codePoint));
        }
        return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
      }
    };
  }
}
