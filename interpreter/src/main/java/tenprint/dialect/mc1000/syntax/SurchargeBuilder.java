package tenprint.dialect.mc1000.syntax;

import tenprint.dialect.mc1000.values.GarbageCollectorOps;
import tenprint.dialect.mc1000.values.Named;
import tenprint.dialect.mc1000.values.VariableSearch;
import tenprint.dialect.mc1000.values.Variables;
import tenprint.engine.program.Position;
import tenprint.engine.syntax.LineBuilder;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Operator;

/**
 * Gathers each instruction's surcharge: the search for its variables and, if one is a string, any
 * garbage collection since the last such instruction.
 */
public final class SurchargeBuilder {
  private final LineBuilder code;
  private final Variables variables;
  private Position instruction;
  private VariableSearch search;
  private boolean hasString;

  SurchargeBuilder(LineBuilder code, Variables variables) {
    this.code = code;
    this.variables = variables;
  }

  <T extends Named> T add(T variable) {
    VariableSearch longer = search().and(variable);
    search = longer;
    hasString |= variable.key().isString();
    if (hasString) {
      Expr collection = GarbageCollectorOps.takeTime(variables.strings().collector());
      code.setSurcharge(() -> Operator.ADD.of(longer.time(), collection));
    } else {
      code.setSurcharge(longer);
    }
    return variable;
  }

  /** Takes back the search so far, for a function's body, which runs later. */
  public VariableSearch takeSearch() {
    VariableSearch taken = search();
    instruction = null;
    code.setSurcharge(null);
    return taken;
  }

  /** Starts afresh at each instruction. */
  private VariableSearch search() {
    if (instruction != code.here()) {
      instruction = code.here();
      search = variables.searches().empty();
      hasString = false;
    }
    return search;
  }
}
