package tenprint.web.patch;

import tenprint.web.JavaScript;

/** What TeaVM's {@code Math} lacks, or rounds otherwise than Java's specification says. */
@Patch("java.lang.Math")
abstract class MathPatch {
  private MathPatch() {}

  /** A half goes up, also below zero. */
  public static long round(double number) {
    double below = Math.floor(number);
    return (long) (number - below < 0.5 ? below : below + 1);
  }

  public static int round(float number) {
    return (int) (double) Math.round((double) number);
  }

  /** A half goes to the even neighbour. */
  public static double rint(double number) {
    double below = Math.floor(number);
    double fraction = number - below;
    boolean up = fraction > 0.5 || fraction == 0.5 && (long) below % 2 != 0;
    return Math.copySign(up ? below + 1 : below, number);
  }

  public static double log10(double number) {
    return JavaScript.log10(number);
  }

  public static double toRadians(double degrees) {
    return degrees * (Math.PI / 180);
  }

  public static double toDegrees(double radians) {
    return radians * (180 / Math.PI);
  }

  /** Long multiplication, with digits of 32 bits. The high digits carry the signs. */
  public static long multiplyHigh(long a, long b) {
    long aLow = a & 0xFFFFFFFFL;
    long bLow = b & 0xFFFFFFFFL;
    long first = (a >> 32) * bLow + (aLow * bLow >>> 32);
    long second = aLow * (b >> 32) + (first & 0xFFFFFFFFL);
    return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
  }
}
