package tenprint.web.substitute;

/** Hexadecimal digits, with nothing between them. */
final class HexFormat {
  private static final int RADIX = 16;

  private final String digits;

  private HexFormat(String digits) {
    this.digits = digits;
  }

  public static HexFormat of() {
    return new HexFormat("0123456789abcdef");
  }

  public static int fromHexDigits(CharSequence text) {
    return fromHexDigits(text, 0, text.length());
  }

  public static int fromHexDigits(CharSequence text, int start, int end) {
    int value = 0;
    for (int at = start; at < end; at++) {
      int digit = text.charAt(at) > 'f' ? -1 : Character.digit(text.charAt(at), RADIX);
      if (digit < 0 || end - start > 2 * Integer.BYTES) {
        throw new NumberFormatException(text.toString());
      }
      value = value * RADIX + digit;
    }
    return value;
  }

  public HexFormat withUpperCase() {
    return new HexFormat("0123456789ABCDEF");
  }

  public String toHexDigits(byte value) {
    return "" + digits.charAt(value >> 4 & 0xF) + digits.charAt(value & 0xF);
  }

  public String toHexDigits(short value) {
    return toHexDigits((byte) (value >> Byte.SIZE)) + toHexDigits((byte) value);
  }

  public byte[] parseHex(CharSequence text) {
    if (text.length() % 2 != 0) {
      throw new NumberFormatException(text.toString());
    }
    byte[] bytes = new byte[text.length() / 2];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) fromHexDigits(text, 2 * i, 2 * i + 2);
    }
    return bytes;
  }
}
