package tenprint.engine.tree;

import java.util.function.Function;

/**
 * An expression that Java code can evaluate: the body of a DEF FN, say. It is compiled once it has
 * been used often enough. Use the method that fits its type.
 */
public final class Formula {
  private final Expr expr;
  private final Function<Expr, Body> compiler;
  private final Function<Expr, Closure> evaluator;
  private long coldUses;
  private Closure closure;
  private Body body;

  /** A compiled expression, which overrides one of these methods. */
  public abstract static class Body {
    protected Body() {}

    protected void run() {
      throw wrongType();
    }

    protected boolean asBoolean() {
      throw wrongType();
    }

    protected int asInt() {
      throw wrongType();
    }

    protected long asLong() {
      throw wrongType();
    }

    protected float asFloat() {
      throw wrongType();
    }

    protected double asDouble() {
      throw wrongType();
    }

    protected Object asObject() {
      throw wrongType();
    }

    private static IllegalStateException wrongType() {
      return new IllegalStateException("The formula has another type");
    }
  }

  /** A formula that is compiled when it is first used. */
  public Formula(Expr expr, Function<Expr, Body> compiler) {
    this(expr, null, 0, compiler);
  }

  /** A formula whose first so many uses go to an evaluator. */
  public Formula(
      Expr expr, Function<Expr, Closure> evaluator, long coldUses, Function<Expr, Body> compiler) {
    this.evaluator = evaluator;
    this.coldUses = coldUses;
    this.expr = expr;
    this.compiler = compiler;
  }

  /** Evaluates the formula that an expression gives, which must be of the type. */
  public static Expr evaluate(Expr formula, Class<?> type) {
    return Exprs.convert(call(formula, type), type);
  }

  /** The name of the method, here and in a {@link Body}, that gives a value of the type. */
  public static String methodFor(Class<?> type) {
    return Operation.of(call(Exprs.zero(Formula.class), type)).name();
  }

  public Expr expr() {
    return expr;
  }

  @Callable
  public void run() {
    if (isCold()) {
      closure().asBits();
    } else {
      body.run();
    }
  }

  @Callable
  public boolean asBoolean() {
    return isCold() ? closure().asBoolean() : body.asBoolean();
  }

  @Callable
  public int asInt() {
    return isCold() ? closure().asInt() : body.asInt();
  }

  @Callable
  public long asLong() {
    return isCold() ? closure().asBits() : body.asLong();
  }

  @Callable
  public float asFloat() {
    return isCold() ? closure().asFloat() : body.asFloat();
  }

  @Callable
  public double asDouble() {
    return isCold() ? closure().asDouble() : body.asDouble();
  }

  @Callable
  public Object asObject() {
    return isCold() ? closure().asObject() : body.asObject();
  }

  private static Expr call(Expr formula, Class<?> type) {
    return switch (type.getName()) {
      case "void" -> FormulaOps.run(formula);
      case "boolean" -> FormulaOps.asBoolean(formula);
      case "int" -> FormulaOps.asInt(formula);
      case "long" -> FormulaOps.asLong(formula);
      case "float" -> FormulaOps.asFloat(formula);
      case "double" -> FormulaOps.asDouble(formula);
      default -> FormulaOps.asObject(formula);
    };
  }

  private Closure closure() {
    if (closure == null) {
      closure = evaluator.apply(expr);
    }
    return closure;
  }

  private boolean isCold() {
    if (body == null && coldUses-- <= 0) {
      body = compiler.apply(expr);
    }
    return body == null;
  }
}
