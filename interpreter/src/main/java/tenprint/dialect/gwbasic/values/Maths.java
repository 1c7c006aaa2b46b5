package tenprint.dialect.gwbasic.values;

import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;
import tenprint.library.mbf.Mbf32;
import tenprint.library.mbf.SingleArithmetic;
import tenprint.library.mbf.SoftErrors;

/**
 * Powers, logarithms and integer division. GW-BASIC's series and its order of steps decide the last
 * digit. Results are singles, and a double argument must be rounded to one first.
 */
@Pure
public final class Maths {
  private static final double LN_2 = Mbf32.fromStored(0x80317218);
  private static final double LOG2_E = Mbf32.fromStored(0x8138AA3B);

  /** Their quotient is the base 2 logarithm, from a half up to one. */
  private static final Polynomial LOG_NUMERATOR =
      new Polynomial(0x8319F79A, 0x83436324, 0x848DCD75, 0x82837FA9);

  private static final Polynomial LOG_DENOMINATOR =
      new Polynomial(0x81000000, 0x834DB0E2, 0x8311720A, 0x7F3504F4);

  /** Two to a power from zero up to one. */
  private static final Polynomial EXP2 =
      new Polynomial(
          0x7459887C, 0x772697E0, 0x7A1E1DC4, 0x7C63505E, 0x7E75FE1A, 0x80317218, 0x81000000);

  private static final int EXP2_OVERFLOW = 127;
  private static final int EXP2_UNDERFLOW = -128;
  private static final double EXP2_NEGLIGIBLE = 0x1p-25;

  /** From here up, GW-BASIC does not tell an odd power from an even one. */
  private static final double PARITY_LIMIT = 0x1p24;

  private final OverflowLatch latch;
  private final SingleArithmetic singles;

  public Maths(SoftErrors errors) {
    latch = new OverflowLatch(errors);
    singles = new SingleArithmetic(latch);
  }

  /** The \ operator. Its result is a single only for -32768 \ -1, and after a division by zero. */
  @Callable
  public double quotient(int a, int b) {
    return b == 0 ? singles.divide(a, 0) : a / b;
  }

  /** MOD. Its result is a single only after a division by zero. */
  @Callable
  public double remainder(int a, int b) {
    return b == 0 ? singles.divide(a, 0) : a % b;
  }

  public double sqr(double x) {
    require(x >= 0, "SQR needs a number that is not negative.");
    return SingleArithmetic.squareRoot(x);
  }

  public double log(double x) {
    require(x > 0, "LOG needs a number above zero.");
    if (x == 1) {
      return 0;
    }
    int twos = Mbf32.exponent(x) - Mbf32.BIAS;
    double fraction = x * Mbf32.powerOfTwo(-twos);
    double log2 = singles.divide(LOG_NUMERATOR.at(fraction), LOG_DENOMINATOR.at(fraction));
    return singles.multiply(singles.add(log2, twos), LN_2);
  }

  public double exp(double x) {
    return reportingOverflow(exponential(x));
  }

  /** The ^ operator. */
  @Callable
  public double power(double x, double y) {
    if (y == 0) {
      return 1;
    }
    if (x == 0) {
      return y < 0 ? singles.divide(1, 0) : 0;
    }
    require(
        x > 0 || y == Math.floor(y) && Math.abs(y) < PARITY_LIMIT,
        "A negative number can be raised only to a whole power.");
    double magnitude = positivePower(Math.abs(x), Math.abs(y));
    if (y < 0) {
      magnitude = magnitude == 0 ? overflow() : singles.divide(1, magnitude);
    }
    return reportingOverflow(x < 0 && (int) y % 2 != 0 ? 0 - magnitude : magnitude);
  }

  private double positivePower(double x, double y) {
    if (y != (short) y) {
      return exponential(singles.multiply(y, log(x)));
    }
    double result = 1;
    double square = x;
    for (int bits = (int) y; bits != 0; bits >>= 1) {
      result = (bits & 1) == 0 ? result : singles.multiply(result, square);
      square = bits == 1 ? square : singles.multiply(square, square);
    }
    return result;
  }

  private double exponential(double x) {
    double twos = singles.multiply(x, LOG2_E);
    if (twos >= EXP2_OVERFLOW) {
      return overflow();
    }
    if (twos <= EXP2_UNDERFLOW) {
      return 0;
    }
    if (Math.abs(twos) < EXP2_NEGLIGIBLE) {
      return 1;
    }
    double whole = Math.floor(twos);
    return singles.multiply(EXP2.at(singles.subtract(twos, whole)), Mbf32.powerOfTwo((int) whole));
  }

  private double overflow() {
    latch.overflow();
    return Mbf32.LARGEST;
  }

  private double reportingOverflow(double result) {
    latch.release();
    return result;
  }

  private static void require(boolean condition, String hint) {
    if (!condition) {
      throw Errors.ILLEGAL_FUNCTION_CALL.because(hint);
    }
  }
}
