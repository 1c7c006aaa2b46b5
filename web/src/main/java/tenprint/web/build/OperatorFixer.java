package tenprint.web.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.LongConstantInstruction;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.instructions.NumericOperandType;
import tenprint.web.patch.Operators;

/** Turns the operators that TeaVM translates wrongly into calls of {@link Operators}. */
final class OperatorFixer implements ClassHolderTransformer {
  private static final String OPERATORS = Operators.class.getName();

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith("tenprint.") || type.getName().equals(OPERATORS)) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() != null) {
        method.getProgram().getBasicBlocks().forEach(OperatorFixer::fix);
      }
    }
  }

  private static void fix(BasicBlock block) {
    List<Instruction> instructions = new ArrayList<>();
    block.forEach(instructions::add);
    for (Instruction instruction : instructions) {
      if (instruction instanceof NegateInstruction negate && !isWhole(negate.getOperandType())) {
        call(negate, "negate", negate.getOperandType(), negate.getReceiver(), negate.getOperand());
      } else if (instruction instanceof BinaryInstruction binary && isWrong(binary)) {
        call(
            binary,
            binary.getOperation().name().toLowerCase(Locale.ROOT),
            binary.getOperandType(),
            binary.getReceiver(),
            binary.getFirstOperand(),
            binary.getSecondOperand());
      }
    }
  }

  private static boolean isWrong(BinaryInstruction binary) {
    boolean isModulo = binary.getOperation() == BinaryOperation.MODULO;
    return isWhole(binary.getOperandType())
        ? (isModulo || binary.getOperation() == BinaryOperation.DIVIDE) && !hasSafeDivisor(binary)
        : isModulo;
  }

  /** Most divisors are positive constants, which the browser's compiler must see to be quick. */
  private static boolean hasSafeDivisor(BinaryInstruction division) {
    Variable divisor = division.getSecondOperand();
    Instruction before = division.getPrevious();
    return before instanceof IntegerConstantInstruction small
            && small.getReceiver() == divisor
            && small.getConstant() > 0
        || before instanceof LongConstantInstruction large
            && large.getReceiver() == divisor
            && large.getConstant() > 0;
  }

  private static boolean isWhole(NumericOperandType type) {
    return type == NumericOperandType.INT || type == NumericOperandType.LONG;
  }

  private static void call(
      Instruction replaced,
      String name,
      NumericOperandType type,
      Variable result,
      Variable... operands) {
    ValueType[] signature = new ValueType[operands.length + 1];
    Arrays.fill(
        signature,
        switch (type) {
          case INT -> ValueType.INTEGER;
          case LONG -> ValueType.LONG;
          case FLOAT -> ValueType.FLOAT;
          case DOUBLE -> ValueType.DOUBLE;
        });
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(new MethodReference(OPERATORS, name, signature));
    call.setArguments(operands);
    call.setReceiver(result);
    call.setLocation(replaced.getLocation());
    replaced.replace(call);
  }
}
