package tenprint.dialect.mc1000.values;

import tenprint.engine.error.ErrorCode;
import tenprint.library.error.StandardError;

/** The MC1000's errors, by the Portuguese initials that it prints. */
public enum Errors implements ErrorCode {
  NF("NEXT without FOR"),
  SN("Syntax error"),
  RG("RETURN without GOSUB"),
  FD("Out of DATA"),
  PI("Argument out of range"),
  SE("Overflow"),
  FM("Out of memory"),
  LI("No such line"),
  II("Subscript out of range"),
  MR("Array dimensioned twice"),
  DZ("Division by zero"),
  DI("Not allowed outside a program"),
  TI("Type mismatch"),
  FC("Out of string space"),
  CL("String too long"),
  CC("String expression too complex"),
  NC("Cannot continue"),
  FI("Function not defined"),
  FO("Missing operand");

  private final String meaning;

  Errors(String meaning) {
    this.meaning = meaning;
  }

  @Override
  public String code() {
    return name();
  }

  @Override
  public String meaning() {
    return meaning;
  }

  @Override
  public boolean isTypeMismatch() {
    return this == TI;
  }

  @Override
  public boolean isSyntax() {
    return this == SN;
  }

  /** The code for one of the library's errors. The constants stand in Microsoft's order. */
  public static Errors of(StandardError error) {
    return values()[error.number() - 1];
  }
}
