package tenprint.dialect.mc1000.values;

import static tenprint.library.mbf.NativeBits.HALF;
import static tenprint.library.mbf.NativeBits.SPARE_BITS;
import static tenprint.library.mbf.NativeBits.isExtreme;
import static tenprint.library.mbf.NativeBits.isJustBelowPowerOfTwo;
import static tenprint.library.mbf.NativeBits.isShort;
import static tenprint.library.mbf.NativeBits.nearest;

import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;
import tenprint.library.mbf.Mbf32;

/**
 * The MC1000's four-byte numbers, in Microsoft Binary Format. Each is held exactly in a {@code
 * double}, never as -0.0, so that comparing and {@link Math#floor} need nothing from here.
 *
 * <p>The ROM nearly always gives the true result, rounded to 24 bits with ties away from zero. The
 * four operations do that on the bits of a native result, in code small enough to inline, and leave
 * the exceptions to {@link RomArithmetic}.
 */
@Pure
public final class Numbers {
  /** The seven spare bits that the ROM's guard byte is sure to hold. */
  private static final long GUARD = 0x7FL << SPARE_BITS - 7;

  private static final double WORD_LIMIT = 0x1p24;
  private static final int LARGEST_BYTE = 255;

  private Numbers() {}

  @Callable
  public static double add(double a, double b) {
    double sum = a + b;
    long bits = Double.doubleToRawLongBits(sum);
    if (isShort(bits)) {
      return sum;
    }
    return isExtreme(bits) || mayMissLostBits(bits) ? RomArithmetic.add(a, b) : nearest(bits);
  }

  @Callable
  public static double subtract(double a, double b) {
    return add(a, -b);
  }

  @Callable
  public static double multiply(double a, double b) {
    double product = a * b;
    long bits = Double.doubleToRawLongBits(product);
    if (isShort(bits)) {
      return product + 0.0; // Makes -0.0 positive.
    }
    return isExtreme(bits) ? RomArithmetic.multiply(a, b) : nearest(bits);
  }

  @Callable
  public static double divide(double a, double b) {
    long bits = Double.doubleToRawLongBits(a / b);
    return b == 0 || isExtreme(bits) ? RomArithmetic.divide(a, b) : nearest(bits) + 0.0;
  }

  @Callable
  public static double negate(double x) {
    return 0 - x;
  }

  /** The low 16 bits of the floor, signed, as AND, OR and NOT take them. Never an error. */
  @Callable
  public static int toWord(double x) {
    if (Math.abs(x) >= WORD_LIMIT) {
      return x < 0 ? -1 : 0;
    }
    return (short) (int) Math.floor(x);
  }

  /** The same bits unsigned, as PEEK and POKE take them. */
  public static int toAddress(double x) {
    return (char) toWord(x);
  }

  /** A subscript or a size: like an address, but not negative. */
  @Callable
  public static int toIndex(double x) {
    if (x < 0) {
      throw Errors.PI.raise();
    }
    return x < WORD_LIMIT ? (char) (int) x : 0;
  }

  @Callable
  public static int toByte(double x) {
    int index = toIndex(x);
    if (index > LARGEST_BYTE) {
      throw Errors.PI.because("A number from 0 to 255 is needed here, and this is " + index + ".");
    }
    return index;
  }

  /** The four bytes in memory. The MC1000's zero has no sign. */
  public static int toStored(double x) {
    return Mbf32.toStored(x + 0.0);
  }

  public static double fromStored(int stored) {
    return Mbf32.fromStored(stored) + 0.0;
  }

  /**
   * The ROM drops the bits of the smaller operand that fall past its guard byte, and the whole of a
   * tiny one. That can change a difference only just below a tie or a power of two.
   */
  private static boolean mayMissLostBits(long bits) {
    return (bits & GUARD) == (GUARD & ~HALF) || isJustBelowPowerOfTwo(bits);
  }
}
