package tenprint.engine.evaluator;

import tenprint.engine.tree.Closure;
import tenprint.engine.tree.Expr;

/** The closures that decide what is evaluated, and in which order. Each can have any type. */
final class Control {
  private Control() {}

  /** Evaluates only the branch that the test chooses. */
  static final class Conditional extends Closure {
    private final Closure test;
    private final Closure ifTrue;
    private final Closure ifFalse;

    Conditional(Closure test, Closure ifTrue, Closure ifFalse) {
      this.test = test;
      this.ifTrue = ifTrue;
      this.ifFalse = ifFalse;
    }

    @Override
    public long asBits() {
      return test.asBoolean() ? ifTrue.asBits() : ifFalse.asBits();
    }

    @Override
    public Object asObject() {
      return test.asBoolean() ? ifTrue.asObject() : ifFalse.asObject();
    }
  }

  /** Evaluates the first for its effect, and gives the second. */
  static final class Sequence extends Closure {
    private final Closure first;
    private final Closure second;

    Sequence(Closure first, Closure second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public long asBits() {
      first.asBits();
      return second.asBits();
    }

    @Override
    public Object asObject() {
      first.asBits();
      return second.asObject();
    }
  }

  /** Holds a value while its body runs. That may recurse to here, so the old value is put back. */
  static final class Let extends Closure {
    private final Local local;
    private final Closure value;
    private final Closure body;

    Let(Local local, Closure value, Closure body) {
      this.local = local;
      this.value = value;
      this.body = body;
    }

    @Override
    public long asBits() {
      long bits = local.bits;
      Object object = local.object;
      try {
        local.bind(value);
        return body.asBits();
      } finally {
        local.restore(bits, object);
      }
    }

    @Override
    public Object asObject() {
      long bits = local.bits;
      Object object = local.object;
      try {
        local.bind(value);
        return body.asObject();
      } finally {
        local.restore(bits, object);
      }
    }
  }

  /** The value that a {@link Let} holds. */
  static final class Local extends Closure {
    private final Expr.Local name;
    private final Local outer;
    private final boolean isPrimitive;
    private long bits;
    private Object object;

    /**
     * @param outer that of the enclosing {@link Let}, or null
     */
    Local(Expr.Local name, Local outer) {
      this.name = name;
      this.outer = outer;
      isPrimitive = name.type().isPrimitive();
    }

    Local find(Expr.Local wanted) {
      Local local = this;
      while (local.name != wanted) {
        local = local.outer;
      }
      return local;
    }

    @Override
    public long asBits() {
      return bits;
    }

    @Override
    public Object asObject() {
      return object;
    }

    private void bind(Closure value) {
      if (isPrimitive) {
        bits = value.asBits();
      } else {
        object = value.asObject();
      }
    }

    private void restore(long oldBits, Object oldObject) {
      if (isPrimitive) {
        bits = oldBits;
      } else {
        object = oldObject;
      }
    }
  }
}
