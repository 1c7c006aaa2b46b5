package tenprint.processor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;

/** Writes the members of a table that build, describe and invoke its operations. */
final class OperationWriter {
  private static final String OPERATION = "tenprint.engine.tree.Operation";
  private static final String INVOCATION = "(int id, tenprint.engine.tree.Closure[] operands)";

  private final Table table;

  OperationWriter(Table table) {
    this.table = table;
  }

  String members() {
    List<Method> methods = table.operations();
    return factories()
        + Switch.overriding(OPERATION + " describe(int id)", methods, any -> true, this::describe)
        + Switch.overriding(
            "long invokeForBits" + INVOCATION,
            methods,
            method -> !method.givesObject(),
            OperationWriter::invoke)
        + Switch.overriding(
            "Object invokeForObject" + INVOCATION,
            methods,
            Method::givesObject,
            OperationWriter::invoke);
  }

  /** Overloads with as many operands share a factory, which chooses by the operands' types. */
  private String factories() {
    Map<String, Method> shapes = new LinkedHashMap<>();
    for (Method method : table.operations()) {
      int operands = method.parameters().size() + (method.isStatic() ? 0 : 1);
      shapes.putIfAbsent(method.name() + "/" + operands, method);
    }
    return shapes.values().stream().map(this::factories).collect(Collectors.joining());
  }

  /** The receiver may be an object that is known while parsing, or an expression that gives it. */
  private String factories(Method method) {
    if (method.isStatic()) {
      return factory(method, List.of(), List.of());
    }
    String constant = "tenprint.engine.tree.Exprs.constant(self)";
    String owner = method.owner().getQualifiedName().toString();
    return factory(method, List.of(owner + " self"), List.of(constant))
        + factory(method, List.of("Expr self"), List.of("self"));
  }

  private String factory(Method method, List<String> receiver, List<String> receiverOperand) {
    List<String> parameters = new ArrayList<>(receiver);
    List<String> arguments = new ArrayList<>(List.of(table.range(method)));
    arguments.addAll(receiverOperand);
    for (var parameter : method.element().getParameters()) {
      parameters.add("Expr " + parameter);
      arguments.add(parameter.toString());
    }
    return """

      public static Expr %s(%s) {
        return TABLE.buildCall(%s);
      }
    """
        .formatted(method.name(), String.join(", ", parameters), String.join(", ", arguments));
  }

  private String describe(Method method) {
    StringBuilder types = new StringBuilder(method.result() + ".class");
    method.parameters().forEach(type -> types.append(", ").append(type).append(".class"));
    return "return new %s(this, id, \"%s\", %b, %b, %s);"
        .formatted(OPERATION, method.name(), method.isStatic(), method.isPure(), types);
  }

  private static String invoke(Method method) {
    int first = method.isStatic() ? 0 : 1;
    List<String> arguments = new ArrayList<>();
    for (TypeMirror type : method.parameters()) {
      arguments.add(operand(type, first + arguments.size()));
    }
    String call =
        "%s.%s(%s)"
            .formatted(
                method.target("operands[0].asObject()"),
                method.name(),
                String.join(", ", arguments));
    if (!method.givesValue()) {
      return call + "; return 0;";
    }
    return "return "
        + (method.givesObject() ? call : "tenprint.engine.tree.Bits.of(" + call + ")")
        + ";";
  }

  private static String operand(TypeMirror type, int index) {
    String operand = "operands[" + index + "]";
    return switch (type.getKind()) {
      case BOOLEAN -> operand + ".asBoolean()";
      case INT -> operand + ".asInt()";
      case LONG -> operand + ".asBits()";
      case FLOAT -> operand + ".asFloat()";
      case DOUBLE -> operand + ".asDouble()";
      default -> "(" + type + ") " + operand + ".asObject()";
    };
  }
}
