package tenprint.dialect.gwbasic.values;

import static tenprint.engine.syntax.Chars.isDigit;

import tenprint.engine.syntax.Chars;
import tenprint.library.mbf.Mbf64;
import tenprint.library.mbf.SoftErrors;

/**
 * Reads a number from text: a literal, an item of DATA or INPUT, or the argument of VAL. Blanks
 * inside a number are skipped. Any part of it may be missing, or all, which gives zero.
 */
public final class NumberReader {
  /**
   * A number that was read.
   *
   * @param end where it ends, before any blanks that follow
   */
  public record Reading(Numeral number, int end) {}

  /** A single that has reached this has seven digits, and one more makes it a double. */
  private static final int FULL_SINGLE = 1_000_000;

  private static final int LARGEST_WORD = 0xFFFF;
  private static final int HEX_DIGITS = 4;

  /** GW-BASIC takes these codes for the tokens of numbers, even in a string. */
  private static final String NUMBER_TOKENS = "\34\35\37";

  private final String text;
  private final OverflowLatch latch;
  private final PowersOfTen steps;
  private Numeral value;
  private int at;

  private NumberReader(String text, int start, NumberType type, SoftErrors errors) {
    this.text = text;
    at = start;
    value = new Numeral(type, 0);
    latch = new OverflowLatch(errors);
    steps = new PowersOfTen(latch);
  }

  /** Reads a number whose digits, exponent letter or type sign decide its type. */
  public static Reading read(String text, int start, SoftErrors errors) {
    return new NumberReader(text, start, NumberType.INTEGER, errors).read();
  }

  /** Reads in double precision, as for a double variable. */
  public static Reading readDouble(String text, int start, SoftErrors errors) {
    return new NumberReader(text, start, NumberType.DOUBLE, errors).read();
  }

  /** VAL, which gives a double. */
  public static long val(String text, SoftErrors errors) {
    Reading reading = readDouble(text, 0, errors);
    int next = skipBlanks(text, reading.end());
    boolean isBeforeToken = next < text.length() && NUMBER_TOKENS.indexOf(text.charAt(next)) >= 0;
    return isBeforeToken ? 0 : reading.number().bits();
  }

  /** The first place from a start that holds no space, tab or line feed. */
  public static int skipBlanks(String text, int start) {
    return Chars.skip(text, start, c -> Chars.isBlank(c) || c == '\n');
  }

  private Reading read() {
    if (take('&')) {
      int word = take('H') ? hexadecimal() : octal();
      return new Reading(Numeral.ofInteger((short) word), at);
    }
    boolean negative = takeSign();
    takeDigits();
    int scale = 0;
    if (take('.')) {
      widenTo(NumberType.SINGLE);
      scale = -takeDigits();
    }
    scale += takeSuffix();
    value = steps.scale(value, scale);
    latch.release();
    return new Reading(negative ? negated() : value, at);
  }

  private Numeral negated() {
    if (value.type() == NumberType.DOUBLE) {
      return Numeral.ofDouble(Mbf64.negate(value.bits()));
    }
    boolean integer = value.type() == NumberType.INTEGER || -value.single() == Short.MIN_VALUE;
    return integer ? Numeral.ofInteger(-(int) value.single()) : Numeral.ofSingle(-value.single());
  }

  private int takeDigits() {
    int count = 0;
    for (; isDigit(peek()); count++) {
      if (value.single() >= FULL_SINGLE) {
        widenTo(NumberType.DOUBLE);
      }
      boolean integer = value.type() == NumberType.INTEGER;
      value = steps.add(steps.timesTen(value), next() - '0');
      if (integer && value.single() <= Short.MAX_VALUE) {
        value = new Numeral(NumberType.INTEGER, value.bits());
      }
    }
    return count;
  }

  /** Takes a type sign or an exponent, and gives the exponent. */
  private int takeSuffix() {
    if (exponentIsNext()) {
      widenTo(next() == 'D' ? NumberType.DOUBLE : NumberType.SINGLE);
      return takeExponent();
    }
    if (take('#')) {
      widenTo(NumberType.DOUBLE);
    } else if (take('!')) {
      value = steps.toSingle(value);
    } else {
      take('%');
    }
    return 0;
  }

  /** An E that may begin ELSE or EQV is no exponent. */
  private boolean exponentIsNext() {
    int second = charAt(skipBlanks(text, skipBlanks(text, at) + 1));
    return peek() == 'D' || peek() == 'E' && second != 'L' && second != 'Q';
  }

  private int takeExponent() {
    boolean negative = takeSign();
    int exponent = 0;
    while (isDigit(peek())) {
      exponent = Math.min(Short.MAX_VALUE, exponent * 10 + next() - '0');
    }
    return negative ? -exponent : exponent;
  }

  /** No blank may come between hexadecimal digits. */
  private int hexadecimal() {
    int start = at;
    while (isDigit(charAt(at)) || charAt(at) >= 'A' && charAt(at) <= 'F') {
      at++;
    }
    if (at - start > HEX_DIGITS) {
      throw Errors.OVERFLOW.because("A hexadecimal number has at most four digits.");
    }
    return at == start ? 0 : Integer.parseInt(text.substring(start, at), 16);
  }

  private int octal() {
    take('O');
    int word = 0;
    while (peek() >= '0' && peek() <= '7') {
      word = word * 8 + next() - '0';
      if (word > LARGEST_WORD) {
        throw Errors.OVERFLOW.because("The largest octal number is &O177777.");
      }
    }
    return word;
  }

  private void widenTo(NumberType type) {
    if (type.compareTo(value.type()) > 0) {
      value = new Numeral(type, value.bits());
    }
  }

  /** Takes a sign if there is one, and says whether it was a minus. */
  private boolean takeSign() {
    return !take('+') && take('-');
  }

  private boolean take(char expected) {
    return peek() == expected && next() == expected;
  }

  private int next() {
    at = skipBlanks(text, at);
    return charAt(at++);
  }

  private int peek() {
    return charAt(skipBlanks(text, at));
  }

  private int charAt(int index) {
    return Chars.capital(Chars.at(text, index));
  }
}
