package tenprint.web.patch;

/** What TeaVM's {@code Math} lacks. */
@Patch("java.lang.Math")
abstract class MathPatch {
  private MathPatch() {}

  /** Long multiplication, with digits of 32 bits. The high digits carry the signs. */
  public static long multiplyHigh(long a, long b) {
    long aLow = a & 0xFFFFFFFFL;
    long bLow = b & 0xFFFFFFFFL;
    long first = (a >> 32) * bLow + (aLow * bLow >>> 32);
    long second = aLow * (b >> 32) + (first & 0xFFFFFFFFL);
    return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
  }
}
