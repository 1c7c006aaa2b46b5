package tenprint.debugger;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import tenprint.interpreter.Binding;
import tenprint.jupyter.Json;

/**
 * Variables as a tree whose branches the client opens by number. A long array branches into ranges,
 * and those into smaller ones, so no more than a page of it is ever read.
 */
final class VariableTree {
  private static final int PAGE = 100;
  private static final int LEAF = 0;

  private final Map<Integer, Supplier<List<JsonObject>>> branches = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private int lastNumber;

  /** Call when values may have changed. JupyterLab rereads a branch only if its number changes. */
  void forget() {
    branches.clear();
    numbers.clear();
  }

  JsonObject scope(String name, List<Binding> bindings) {
    int branch = branch(() -> describe(bindings));
    return Json.object("name", name, "variablesReference", branch, "expensive", false);
  }

  List<JsonObject> open(int branch) {
    return branches.getOrDefault(branch, List::of).get();
  }

  List<JsonObject> describe(List<Binding> bindings) {
    return bindings.stream()
        .filter(binding -> binding.kind() != Binding.Kind.ROUTINE)
        .map(this::describe)
        .toList();
  }

  private JsonObject describe(Binding binding) {
    if (binding.kind() != Binding.Kind.ARRAY) {
      return node(binding.name(), binding.value(), LEAF);
    }
    String bounds = binding.value() + " of " + binding.type();
    return fork(binding.name() + "()", bounds, () -> range(binding, 0, binding.size()));
  }

  private List<JsonObject> range(Binding array, long start, long end) {
    if (end - start <= PAGE) {
      return describe(LongStream.range(start, end).mapToObj(array::element).toList());
    }
    long stride = PAGE;
    while ((end - start - 1) / stride >= PAGE) {
      stride *= PAGE;
    }
    List<JsonObject> parts = new ArrayList<>();
    for (long from = start; from < end; from += Math.min(stride, end - from)) {
      parts.add(part(array, from, from + Math.min(stride, end - from)));
    }
    return parts;
  }

  private JsonObject part(Binding array, long start, long end) {
    String name = array.element(start).name() + " to " + array.element(end - 1).name();
    return fork(name, "", () -> range(array, start, end));
  }

  private JsonObject fork(String name, String value, Supplier<List<JsonObject>> children) {
    return node(name, value, numbers.computeIfAbsent(name, unseen -> branch(children)));
  }

  private int branch(Supplier<List<JsonObject>> children) {
    branches.put(++lastNumber, children);
    return lastNumber;
  }

  /**
   * A node has no type field, because JupyterLab would show a non-Python type in place of the
   * value.
   */
  private static JsonObject node(String name, String value, int branch) {
    return Json.object(
        "name", name, "evaluateName", name, "value", value, "variablesReference", branch);
  }
}
