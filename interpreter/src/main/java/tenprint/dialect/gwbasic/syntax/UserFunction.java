package tenprint.dialect.gwbasic.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import tenprint.dialect.gwbasic.values.Errors;
import tenprint.dialect.gwbasic.values.Name;
import tenprint.dialect.gwbasic.values.Scalar;
import tenprint.dialect.gwbasic.values.Type;
import tenprint.dialect.gwbasic.values.Variables;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Formula;
import tenprint.engine.tree.Pure;
import tenprint.interpreter.Binding;
import tenprint.library.strings.Text;

/**
 * A name after FN. GW-BASIC reads a definition only when it is called, so its errors belong to the
 * calling line, and its names have the types that are in force by then.
 */
public final class UserFunction {
  private final Name name;
  private final Supplier<Context> context;
  private Definition definition;
  private boolean running;

  // What the definition was parsed to, and the version of the program that was current.
  private List<Parameter> parameters;
  private Formula body;
  private int cost;
  private long version;

  /**
   * A DEF statement.
   *
   * @param start where the name ends
   * @param bodyStart where the {@code =} should be
   */
  public record Definition(Line line, int start, List<String> parameters, int bodyStart) {}

  UserFunction(Name name, Supplier<Context> context) {
    this.name = name;
    this.context = context;
  }

  /** The function is kept as a variable that holds its address. Its parameters take memory too. */
  @Callable
  public void define(Definition newDefinition) {
    if (newDefinition == definition) {
      return;
    }
    if (!newDefinition.line().isNumbered()) {
      throw Errors.ILLEGAL_DIRECT.because("DEF FN needs a line number, and then a RUN.");
    }
    Variables variables = context.get().variables();
    Scalar entry = variables.scalar(name.ofFunction());
    entry.create();
    if (name.type() != Type.STRING) {
      int address =
          variables.heap().program().addressOf(newDefinition.line()) + newDefinition.start();
      entry.bytes().set(0, address);
      entry.bytes().set(1, address >> Byte.SIZE);
    }
    newDefinition.parameters().forEach(each -> variables.scalar(variables.name(each)).create());
    body = null;
    definition = newDefinition;
  }

  void undefine() {
    definition = null;
  }

  /** Checks that the function can be called with so many arguments. */
  @Callable
  public void prepare(int argumentCount) {
    if (definition == null) {
      throw Errors.UNDEFINED_USER_FUNCTION.because(
          "DEF " + title() + " must run first. Only a function's name may start with FN.");
    }
    if (argumentCount != definition.parameters().size()) {
      throw Errors.SYNTAX_ERROR.because("The function is " + heading() + ".");
    }
    if (body == null || version != context.get().basic().program().version()) {
      parse();
    }
  }

  @Callable
  @Pure
  public Parameter parameter(int index) {
    return parameters.get(index);
  }

  /** Evaluates the body, once the parameters are set. */
  Expr call() {
    return switch (name.type()) {
      case INTEGER -> UserFunctionOps.asInteger(this);
      case SINGLE -> UserFunctionOps.asSingle(this);
      case DOUBLE -> UserFunctionOps.asDouble(this);
      case STRING -> UserFunctionOps.asString(this);
    };
  }

  @Callable
  public int asInteger() {
    try {
      return enter().asInt();
    } finally {
      running = false;
    }
  }

  @Callable
  public double asSingle() {
    try {
      return enter().asDouble();
    } finally {
      running = false;
    }
  }

  @Callable
  public long asDouble() {
    try {
      return enter().asLong();
    } finally {
      running = false;
    }
  }

  @Callable
  public Text asString() {
    try {
      return (Text) enter().asObject();
    } finally {
      running = false;
    }
  }

  /** An expression has no IF, so a function that calls itself would never end. */
  private Formula enter() {
    if (running) {
      throw Errors.OUT_OF_MEMORY.because(title() + " calls itself without end.");
    }
    running = true;
    context.get().basic().clock().spend(cost);
    return body;
  }

  Optional<Binding> binding() {
    return Optional.ofNullable(definition)
        .map(any -> Binding.routine(title(), "Function", heading()));
  }

  private void parse() {
    Context shared = context.get();
    Map<String, Expr> scope = new HashMap<>();
    parameters = new ArrayList<>();
    for (String written : definition.parameters()) {
      Name own = shared.variables().name(written);
      Parameter parameter = new Parameter(own.type(), shared.numbers());
      parameters.add(parameter);
      scope.put(own.withSuffix(), parameter.load());
    }
    LineParser parser = new LineParser(definition.line(), shared);
    parser.seek(definition.bodyStart());
    body = shared.basic().executor().formula(parseBody(parser, scope));
    cost = parser.code().takeCharge();
    version = shared.basic().program().version();
  }

  private Expr parseBody(LineParser parser, Map<String, Expr> scope) {
    Class<?> type = name.type().jvm();
    try {
      return parser.convert(parser.functionBody(scope), type);
    } catch (Failure failure) {
      String hint =
          "The mistake is in line "
              + definition.line().number()
              + ", which defines "
              + title()
              + ".";
      return parser.failing(failure.code().because(hint), type);
    }
  }

  private String title() {
    return "FN" + context.get().variables().written(name);
  }

  private String heading() {
    List<String> names = definition.parameters();
    return title() + (names.isEmpty() ? "" : "(" + String.join(",", names) + ")");
  }
}
