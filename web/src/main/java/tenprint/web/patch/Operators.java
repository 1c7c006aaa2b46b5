package tenprint.web.patch;

import tenprint.web.JavaScript;

/** The operators that TeaVM translates wrongly. {@code build.OperatorFixer} calls these instead. */
public final class Operators {
  private Operators() {}

  /** TeaVM subtracts from zero, which never gives -0. */
  static float negate(float number) {
    return Float.intBitsToFloat(Float.floatToRawIntBits(number) ^ Integer.MIN_VALUE);
  }

  static double negate(double number) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(number) ^ Long.MIN_VALUE);
  }

  /** TeaVM divides and multiplies back, which is not exact. */
  static float modulo(float dividend, float divisor) {
    return (float) JavaScript.remainder(dividend, divisor);
  }

  static double modulo(double dividend, double divisor) {
    return JavaScript.remainder(dividend, divisor);
  }

  /** WebAssembly traps on a zero divisor, and on the one quotient that overflows. */
  static int divide(int dividend, int divisor) {
    requireDivisor(divisor);
    return divisor == -1 ? -dividend : dividend / divisor;
  }

  static long divide(long dividend, long divisor) {
    requireDivisor(divisor);
    return divisor == -1 ? -dividend : dividend / divisor;
  }

  static int modulo(int dividend, int divisor) {
    requireDivisor(divisor);
    return dividend % divisor;
  }

  static long modulo(long dividend, long divisor) {
    requireDivisor(divisor);
    return dividend % divisor;
  }

  private static void requireDivisor(long divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("/ by zero");
    }
  }
}
