package tenprint.web.patch;

import java.math.BigInteger;

/** What TeaVM's {@code Long} lacks. */
@Patch("java.lang.Long")
abstract class LongPatch {
  private LongPatch() {}

  public static long parseUnsignedLong(String digits, int radix) {
    BigInteger value = new BigInteger(digits, radix);
    if (digits.startsWith("-") || value.bitLength() > Long.SIZE) {
      throw new NumberFormatException(digits);
    }
    return value.longValue();
  }
}
