package tenprint.machine.atari.math;

/**
 * The Atari's numbers, each held in a {@code long}. Arithmetic cuts digits off, and never rounds.
 *
 * <p>A whole number of up to ten digits is held as itself, so the Java value 7 is the number 7. Any
 * other is {@link Packed}. A number has only one form, and it has the sign of its {@code long}.
 *
 * <p>The methods here are small enough to be inlined. They deal with operands that fit an {@code
 * int}, and leave the rest to {@code Packed}.
 */
public final class Decimal {
  /** The bytes that a number takes in memory. */
  public static final int SIZE = 6;

  private Decimal() {}

  /** Any {@code int} is a number already. A longer value may lose its last digits. */
  public static long of(long whole) {
    return Packed.isPlain(whole) ? whole : Packed.scaled(whole, 0);
  }

  public static long add(long a, long b) {
    return isInt(a) && isInt(b) ? a + b : Packed.add(a, b);
  }

  public static long subtract(long a, long b) {
    return isInt(a) && isInt(b) ? a - b : Packed.add(a, -b);
  }

  public static long multiply(long a, long b) {
    return isInt(a) && isInt(b) && isInt(a * b) ? a * b : Packed.multiply(a, b);
  }

  public static long divide(long a, long b) {
    return Packed.divide(a, b);
  }

  public static long abs(long x) {
    return Math.abs(x);
  }

  public static long sign(long x) {
    return Long.signum(x);
  }

  /** Negative, zero or positive, as {@code a - b} is. Like that subtraction, it can overflow. */
  public static int compare(long a, long b) {
    return isInt(a) && isInt(b) ? Long.compare(a, b) : Packed.compare(a, b);
  }

  /** The greatest whole number that is not above x. */
  public static long floor(long x) {
    return isInt(x) ? x : Packed.floor(x);
  }

  public static boolean isWhole(long x) {
    return floor(x) == x;
  }

  /**
   * Rounds half up to 16 bits, as for an address or a subscript.
   *
   * @throws MathError if x is negative, or at least 65536
   */
  public static int toWord(long x) {
    return x >>> Short.SIZE == 0 ? (int) x : Packed.toWord(x);
  }

  /** The first of the six bytes: 128 if negative, plus 64, plus the power of 100. Zero has 0. */
  public static int exponentByte(long x) {
    return (x < 0 ? Bcd.SIGN : 0) | Packed.exponent(Packed.magnitude(x));
  }

  private static boolean isInt(long x) {
    return (int) x == x;
  }
}
