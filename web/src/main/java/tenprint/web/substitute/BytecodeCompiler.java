package tenprint.web.substitute;

import tenprint.engine.program.Position;
import tenprint.engine.runtime.Compiler;
import tenprint.engine.runtime.Executor;
import tenprint.engine.runtime.Region;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Formula;
import tenprint.machine.Clock;

/** Keeps ASM out. The browser's executor evaluates everything, and never calls this. */
final class BytecodeCompiler implements Compiler {
  public BytecodeCompiler(Clock clock) {}

  @Override
  public Region compile(Position entry, Executor executor) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Formula.Body compile(Expr expr) {
    throw new UnsupportedOperationException();
  }
}
