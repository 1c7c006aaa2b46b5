package tenprint.engine.evaluator;

import tenprint.engine.tree.Bits;
import tenprint.engine.tree.Closure;
import tenprint.engine.tree.Variable;

/** The closures that hold, load and store values. */
final class Values {
  private Values() {}

  /** A number or an object. That of an action is null. */
  static final class Constant extends Closure {
    private final Object value;
    private final long bits;

    Constant(Object value) {
      this.value = value;
      bits = Primitives.unbox(value);
    }

    @Override
    public long asBits() {
      return bits;
    }

    @Override
    public Object asObject() {
      return value;
    }
  }

  /** A variable's value. */
  static final class Read extends Closure {
    private final Variable variable;
    private final char type;

    Read(Variable variable) {
      this.variable = variable;
      type = Primitives.descriptor(variable.type());
    }

    @Override
    public long asBits() {
      if (type == 'F') {
        return Bits.of(variable.floatValue);
      } else if (type == 'D') {
        return Bits.of(variable.doubleValue);
      }
      return type == 'J' ? variable.longValue : variable.intValue;
    }

    @Override
    public Object asObject() {
      return variable.objectValue;
    }
  }

  /** Stores a value of the variable's own type. */
  static final class Assign extends Closure {
    private final Variable variable;
    private final char type;
    private final Closure value;

    Assign(Variable variable, Closure value) {
      this.variable = variable;
      this.value = value;
      type = Primitives.descriptor(variable.type());
    }

    @Override
    public long asBits() {
      if (type == 'F') {
        variable.floatValue = value.asFloat();
      } else if (type == 'I') {
        variable.intValue = value.asInt();
      } else if (type == 'D') {
        variable.doubleValue = value.asDouble();
      } else if (type == 'J') {
        variable.longValue = value.asBits();
      } else {
        variable.objectValue = value.asObject();
      }
      return 0;
    }
  }

  /** A new {@code int[]} or {@code String[]}. */
  static final class NewArray extends Closure {
    private final boolean ofInts;
    private final Closure[] elements;

    NewArray(Class<?> type, Closure[] elements) {
      ofInts = type == int[].class;
      this.elements = elements;
    }

    @Override
    public Object asObject() {
      return ofInts ? ints() : strings();
    }

    private int[] ints() {
      int[] ints = new int[elements.length];
      for (int i = 0; i < ints.length; i++) {
        ints[i] = elements[i].asInt();
      }
      return ints;
    }

    private String[] strings() {
      String[] strings = new String[elements.length];
      for (int i = 0; i < strings.length; i++) {
        strings[i] = (String) elements[i].asObject();
      }
      return strings;
    }
  }
}
