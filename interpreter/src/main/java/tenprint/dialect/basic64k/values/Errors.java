package tenprint.dialect.basic64k.values;

import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Failure;
import tenprint.interpreter.Place;
import tenprint.library.error.StandardError;

/** 64K BASIC's errors. Each message is its constant's name, unless that cannot spell it. */
public enum Errors implements ErrorCode {
  CANT_CONTINUE("Nothing to continue"),
  DIRECT_STATEMENT_IN_FILE("Line without a number"),
  DIVISION_BY_ZERO("Division by zero"),
  FILE_NOT_FOUND("File not found"),
  ILLEGAL_DIRECT("Statement not allowed here"),
  ILLEGAL_FUNCTION_CALL("Value not allowed"),
  INTERNAL_ERROR("Nothing to save"),
  NEXT_WITHOUT_FOR("NEXT without FOR"),
  OUT_OF_DATA("Out of data"),
  OUT_OF_MEMORY("Out of memory"),
  OVERFLOW("Number out of range"),
  REDIMENSIONED_ARRAY("Array already exists"),
  RETURN_WITHOUT_GOSUB("RETURN without GOSUB"),
  STRING_TOO_LONG("String too long"),
  SUBSCRIPT_OUT_OF_RANGE("Subscript out of range"),
  SYNTAX_ERROR("Syntax error"),
  TYPE_MISMATCH("Type mismatch"),
  UNDEFINED_LINE("No such line"),
  UNDEFINED_USER_FUNCTION("Function not defined"),
  WEND_WITHOUT_WHILE("WEND without WHILE"),
  WHILE_WITHOUT_WEND("WHILE without WEND");

  private final String meaning;

  Errors(String meaning) {
    this.meaning = meaning;
  }

  @Override
  public String code() {
    return this == CANT_CONTINUE ? "CAN'T CONTINUE" : name().replace('_', ' ');
  }

  @Override
  public String meaning() {
    return meaning;
  }

  @Override
  public boolean isTypeMismatch() {
    return this == TYPE_MISMATCH;
  }

  @Override
  public boolean isSyntax() {
    return this == SYNTAX_ERROR;
  }

  public static Failure syntax(String detail) {
    return SYNTAX_ERROR.raise(detail);
  }

  public static Failure wrongArgumentCount() {
    return ILLEGAL_FUNCTION_CALL.raise("WRONG NUMBER OF ARGUMENTS");
  }

  public static Failure stackOverflow() {
    return OUT_OF_MEMORY.raise("STACK OVERFLOW");
  }

  /** Only a compile error has a span, and so a column. */
  public static String message(Failure failure, Place place) {
    StringBuilder message = new StringBuilder("?").append(failure.code().code());
    if (place != null && place.isNumbered()) {
      message.append(" IN ").append(place.lineNumber());
      if (failure.span().isPresent()) {
        message.append(':').append(place.text().codePointCount(0, place.start()) + 1);
      }
    }
    failure.detail().ifPresent(detail -> message.append("; ").append(detail));
    return message.toString();
  }

  /** The code for one of the library's errors, which have the same names. */
  public static Errors of(StandardError error) {
    return valueOf(error.name());
  }
}
