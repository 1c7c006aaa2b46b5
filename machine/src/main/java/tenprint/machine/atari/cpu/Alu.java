package tenprint.machine.atari.cpu;

/** The 6502's arithmetic, and the status register that it sets. */
final class Alu {
  static final int CARRY = 0x01;
  static final int ZERO = 0x02;
  static final int NO_INTERRUPTS = 0x04;
  static final int DECIMAL = 0x08;
  static final int OVERFLOW = 0x40;
  static final int NEGATIVE = 0x80;

  /** Two bits that the register lacks, and that are pushed as ones. */
  private static final int UNUSED = 0x30;

  private int status;

  int status() {
    return status | UNUSED;
  }

  void setStatus(int status) {
    this.status = status;
  }

  boolean is(int flag) {
    return (status & flag) != 0;
  }

  void set(int flag, boolean on) {
    status = on ? status | flag : status & ~flag;
  }

  /** Sets the zero and negative flags by a value's low byte, and gives that byte. */
  int result(int value) {
    status = status & ~(ZERO | NEGATIVE) | value & NEGATIVE | ((value & 0xFF) == 0 ? ZERO : 0);
    return value & 0xFF;
  }

  int add(int a, int b) {
    int carry = status & CARRY;
    int sum = addBinary(a, b);
    return is(DECIMAL) ? addDecimal(a, b, carry) : sum;
  }

  /** The NMOS chip sets every flag of a decimal subtraction as if it were binary. */
  int subtract(int a, int b) {
    int borrow = ~status & CARRY;
    int difference = addBinary(a, b ^ 0xFF);
    if (!is(DECIMAL)) {
      return difference;
    }
    int low = (a & 0x0F) - (b & 0x0F) - borrow;
    int decimal = (a & 0xF0) - (b & 0xF0) + (low < 0 ? ((low - 6) & 0x0F) - 0x10 : low);
    return (decimal < 0 ? decimal - 0x60 : decimal) & 0xFF;
  }

  void compare(int a, int b) {
    set(CARRY, a >= b);
    result(a - b);
  }

  void testBits(int a, int b) {
    status = status & ~(NEGATIVE | OVERFLOW) | b & (NEGATIVE | OVERFLOW);
    set(ZERO, (a & b) == 0);
  }

  int shiftLeft(int value, boolean in) {
    set(CARRY, value >= 0x80);
    return result(value << 1 | (in ? 1 : 0));
  }

  int shiftRight(int value, boolean in) {
    set(CARRY, (value & 1) != 0);
    return result(value >> 1 | (in ? 0x80 : 0));
  }

  private int addBinary(int a, int b) {
    int sum = a + b + (status & CARRY);
    set(CARRY, sum > 0xFF);
    setOverflow(a, b, sum);
    return result(sum);
  }

  /** The NMOS chip takes the sign and overflow before it corrects the high digit. */
  private int addDecimal(int a, int b, int carry) {
    int low = (a & 0x0F) + (b & 0x0F) + carry;
    int sum = (a & 0xF0) + (b & 0xF0) + (low > 9 ? ((low + 6) & 0x0F) + 0x10 : low);
    set(NEGATIVE, (sum & 0x80) != 0);
    setOverflow(a, b, sum);
    set(CARRY, sum >= 0xA0);
    return (is(CARRY) ? sum + 0x60 : sum) & 0xFF;
  }

  private void setOverflow(int a, int b, int sum) {
    set(OVERFLOW, ((a ^ sum) & (b ^ sum) & 0x80) != 0);
  }
}
