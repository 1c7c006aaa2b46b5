package tenprint.dialect.gwbasic.values;

import tenprint.engine.error.Failure;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;
import tenprint.library.mbf.Mbf64;

/**
 * Rounds floats to 16-bit integers. A half goes away from zero, and an overflow is always an error.
 */
@Pure
public final class Integers {
  private static final int WORDS = 1 << Short.SIZE;

  private Integers() {}

  /** CINT. */
  @Callable
  public static int fromSingle(double x) {
    int whole = (int) x;
    return fromSum(whole == x ? whole : round(x));
  }

  @Callable
  public static int fromDouble(long x) {
    return fromSingle(Mbf64.upperHalf(x));
  }

  /** A sum of integers, which must itself be one. */
  @Callable
  public static int fromSum(int sum) {
    if (sum != (short) sum) {
      throw overflow();
    }
    return sum;
  }

  /** An argument that has a range of its own. */
  @Callable
  public static int inRange(int value, int lowest, int highest) {
    if (value < lowest || value > highest) {
      throw outOfRange(value, lowest, highest);
    }
    return value;
  }

  /** An address, or the argument of HEX$: -32768 to 65535 gives 0 to 65535. */
  @Callable
  public static int toUnsigned(double x) {
    int rounded = round(x);
    if (rounded < Short.MIN_VALUE || rounded >= WORDS) {
      throw Errors.OVERFLOW.because("The number must fit 16 bits: from -32768 to 65535.");
    }
    return rounded & WORDS - 1;
  }

  private static Failure overflow() {
    return Errors.OVERFLOW.because("An Integer is needed here, from -32768 to 32767.");
  }

  private static Failure outOfRange(int value, int lowest, int highest) {
    return Errors.ILLEGAL_FUNCTION_CALL.because(
        "The number must be from " + lowest + " to " + highest + ", but is " + value + ".");
  }

  private static int round(double x) {
    return (int) (x < 0 ? x - .5 : x + .5);
  }
}
