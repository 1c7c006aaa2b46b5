package tenprint.engine.evaluator;

import java.util.List;
import tenprint.engine.tree.Closure;
import tenprint.engine.tree.Expr;

/**
 * Turns each kind of {@link Expr} into the {@link Closure} that gives its value. Whatever the tree
 * alone decides is so decided once, and not at each evaluation.
 */
final class ExprEvaluator {
  private final Nesting nesting;
  private Control.Local locals;
  private int height;

  ExprEvaluator(Nesting nesting) {
    this.nesting = nesting;
  }

  Closure prepare(Expr expr) {
    locals = null;
    height = 0;
    return closure(expr, 1);
  }

  /**
   * @param depth how many closures are open here, since the nearest call that counts its own
   */
  private Closure closure(Expr expr, int depth) {
    if (expr instanceof Expr.Read read) {
      return new Values.Read(read.variable());
    } else if (expr instanceof Expr.Constant constant) {
      return new Values.Constant(constant.value());
    } else if (expr instanceof Expr.Local local) {
      return locals.find(local);
    }
    nesting.requireRoomFor(++height);
    Closure closure = expr instanceof Expr.Let let ? let(let, depth) : compound(expr, depth);
    height--;
    return closure;
  }

  private Closure compound(Expr expr, int depth) {
    if (expr instanceof Expr.Call call && !call.operation().isPure()) {
      return new Calls.Impure(call.operation(), operands(call, 0), nesting, depth);
    }
    Closure[] operands = operands(expr, depth);
    if (expr instanceof Expr.Call call) {
      return new Calls.Pure(call.operation(), operands);
    } else if (expr instanceof Expr.Assign assign) {
      return new Values.Assign(assign.variable(), operands[0]);
    } else if (expr instanceof Expr.Arithmetic arithmetic) {
      return new Primitives.Arithmetic(expr.type(), arithmetic.operator(), operands);
    } else if (expr instanceof Expr.Compare compare) {
      return new Primitives.Compare(expr.operands().get(0).type(), compare.relation(), operands);
    } else if (expr instanceof Expr.Convert convert) {
      return expr.type().isPrimitive()
          ? new Primitives.Convert(convert.value().type(), expr.type(), operands[0])
          : operands[0];
    } else if (expr instanceof Expr.Conditional) {
      return new Control.Conditional(operands[0], operands[1], operands[2]);
    } else if (expr instanceof Expr.Sequence) {
      return new Control.Sequence(operands[0], operands[1]);
    }
    return new Values.NewArray(expr.type(), operands);
  }

  private Closure let(Expr.Let let, int depth) {
    Closure value = closure(let.value(), depth + 1);
    Control.Local outer = locals;
    Control.Local local = new Control.Local(let.local(), outer);
    locals = local;
    Closure body = closure(let.body(), depth + 1);
    locals = outer;
    return new Control.Let(local, value, body);
  }

  private Closure[] operands(Expr expr, int depth) {
    List<Expr> operands = expr.operands();
    Closure[] closures = new Closure[operands.size()];
    for (int i = 0; i < closures.length; i++) {
      closures[i] = closure(operands.get(i), depth + 1);
    }
    return closures;
  }
}
