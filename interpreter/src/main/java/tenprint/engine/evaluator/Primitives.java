package tenprint.engine.evaluator;

import tenprint.engine.tree.Bits;
import tenprint.engine.tree.Closure;
import tenprint.engine.tree.Operator;
import tenprint.engine.tree.Relation;

/**
 * Java's own arithmetic, comparisons and casts, on values that are held as {@link Bits}. Types and
 * operators are kept as characters, which WebAssembly tests much sooner than classes and enums.
 */
final class Primitives {
  private Primitives() {}

  /** A constant's value. */
  static long unbox(Object value) {
    if (value instanceof Float number) {
      return Bits.of(number.floatValue());
    } else if (value instanceof Double number) {
      return Bits.of(number.doubleValue());
    } else if (value instanceof Number number) {
      return number.longValue();
    }
    return Bits.of(Boolean.TRUE.equals(value));
  }

  /** The JVM's letter for a type. As there, a boolean is an {@code int}. */
  static char descriptor(Class<?> type) {
    if (type == float.class) {
      return 'F';
    } else if (type == double.class) {
      return 'D';
    } else if (type == long.class) {
      return 'J';
    } else if (type == short.class) {
      return 'S';
    } else if (type == byte.class) {
      return 'B';
    }
    return type.isPrimitive() ? 'I' : 'L';
  }

  private static double toDouble(long bits, char type) {
    if (type == 'F') {
      return Bits.toFloat(bits);
    }
    return type == 'D' ? Bits.toDouble(bits) : bits;
  }

  private static boolean isFloating(char type) {
    return type == 'F' || type == 'D';
  }

  /** An operator on one or two numbers of one type. */
  static final class Arithmetic extends Closure {
    /** In the order of {@link Operator}. */
    private static final String SYMBOLS = "+-*/%N&|^";

    private final char type;
    private final char operator;
    private final Closure left;
    private final Closure right;

    Arithmetic(Class<?> type, Operator operator, Closure[] operands) {
      this.type = descriptor(type);
      this.operator = SYMBOLS.charAt(operator.ordinal());
      left = operands[0];
      right = operands.length > 1 ? operands[1] : new Values.Constant(null);
    }

    /** A double has so many more digits than a float that rounding twice changes no result. */
    @Override
    public long asBits() {
      long a = left.asBits();
      long b = right.asBits();
      if (type == 'F') {
        return Bits.of((float) calculate(Bits.toFloat(a), Bits.toFloat(b)));
      } else if (type == 'D') {
        return Bits.of(calculate(Bits.toDouble(a), Bits.toDouble(b)));
      }
      long result = calculate(a, b);
      return type == 'J' ? result : (int) result;
    }

    private double calculate(double a, double b) {
      if (operator == '+') {
        return a + b;
      } else if (operator == '*') {
        return a * b;
      } else if (operator == '-') {
        return a - b;
      } else if (operator == '/') {
        return a / b;
      }
      return operator == '%' ? a % b : -a;
    }

    private long calculate(long a, long b) {
      return switch (operator) {
        case '+' -> a + b;
        case '-' -> a - b;
        case '*' -> a * b;
        case '/' -> a / b;
        case '%' -> a % b;
        case '&' -> a & b;
        case '|' -> a | b;
        case '^' -> a ^ b;
        default -> -a;
      };
    }
  }

  /** A comparison of two numbers of one type. */
  static final class Compare extends Closure {
    private final char type;
    private final Closure left;
    private final Closure right;
    private final long ifLess;
    private final long ifEqual;
    private final long ifGreater;
    private final long ifNaN;

    Compare(Class<?> type, Relation relation, Closure[] operands) {
      this.type = descriptor(type);
      left = operands[0];
      right = operands[1];
      ifLess = Bits.of(holds(0, relation, 1));
      ifEqual = Bits.of(holds(0, relation, 0));
      ifGreater = Bits.of(holds(1, relation, 0));
      ifNaN = Bits.of(holds(0, relation, Double.NaN));
    }

    @Override
    public long asBits() {
      long a = left.asBits();
      long b = right.asBits();
      if (!isFloating(type)) {
        return a < b ? ifLess : a > b ? ifGreater : ifEqual;
      }
      double x = toDouble(a, type);
      double y = toDouble(b, type);
      return x < y ? ifLess : x > y ? ifGreater : x == y ? ifEqual : ifNaN;
    }

    private static boolean holds(double a, Relation relation, double b) {
      return switch (relation) {
        case EQUAL -> a == b;
        case NOT_EQUAL -> a != b;
        case LESS -> a < b;
        case GREATER_OR_EQUAL -> a >= b;
        case GREATER -> a > b;
        case LESS_OR_EQUAL -> a <= b;
      };
    }
  }

  /** A cast from one type of number to another. */
  static final class Convert extends Closure {
    private final char from;
    private final char to;
    private final Closure value;

    Convert(Class<?> from, Class<?> to, Closure value) {
      this.from = descriptor(from);
      this.to = descriptor(to);
      this.value = value;
    }

    @Override
    public long asBits() {
      long bits = value.asBits();
      if (to == 'D') {
        return Bits.of(toDouble(bits, from));
      } else if (to == 'F') {
        return Bits.of(isFloating(from) ? (float) toDouble(bits, from) : (float) bits);
      } else if (to == 'J') {
        return isFloating(from) ? (long) toDouble(bits, from) : bits;
      }
      int whole = isFloating(from) ? (int) toDouble(bits, from) : (int) bits;
      return to == 'S' ? (short) whole : to == 'B' ? (byte) whole : whole;
    }
  }
}
