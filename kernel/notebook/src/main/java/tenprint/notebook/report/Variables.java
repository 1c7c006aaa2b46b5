package tenprint.notebook.report;

import java.util.List;
import tenprint.interpreter.Binding;
import tenprint.jupyter.Bundle;

/** Shows variables, and arrays by their first elements. */
public final class Variables {
  private static final int MAX_ROWS = 500;
  private static final int MAX_ELEMENTS = 10;

  private Variables() {}

  public static Bundle table(List<Binding> bindings) {
    List<Binding> variables =
        bindings.stream().filter(binding -> binding.kind() != Binding.Kind.ROUTINE).toList();
    if (variables.isEmpty()) {
      return Notes.bundle("There are no variables yet.");
    }
    Table table = new Table(0, "Name", "Type", "Value");
    variables.stream()
        .limit(MAX_ROWS)
        .forEach(each -> table.add(name(each), each.type(), value(each)));
    int left = variables.size() - MAX_ROWS;
    return table.bundle(left > 0 ? "And " + left + " more." : "");
  }

  /** One line, such as {@code A(10) = 1, 2, ... (Single)}. */
  public static String describe(Binding binding) {
    return binding.kind() == Binding.Kind.ROUTINE
        ? binding.value()
        : name(binding) + " = " + Excerpt.of(value(binding)) + "  (" + binding.type() + ")";
  }

  private static String name(Binding binding) {
    return binding.kind() == Binding.Kind.ARRAY ? binding.name() + binding.value() : binding.name();
  }

  private static String value(Binding binding) {
    if (binding.kind() != Binding.Kind.ARRAY) {
      return binding.value();
    }
    List<String> first = binding.elements().limit(MAX_ELEMENTS + 1).map(Binding::value).toList();
    return first.size() > MAX_ELEMENTS
        ? String.join(", ", first.subList(0, MAX_ELEMENTS)) + ", ..."
        : String.join(", ", first);
  }
}
