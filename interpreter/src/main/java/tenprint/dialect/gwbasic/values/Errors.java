package tenprint.dialect.gwbasic.values;

import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Limit;
import tenprint.library.error.StandardError;

/** GW-BASIC's errors, with the numbers that ERR gives and the messages that it prints. */
public enum Errors implements ErrorCode {
  NEXT_WITHOUT_FOR(1, "NEXT without FOR"),
  SYNTAX_ERROR(2, "Syntax error"),
  RETURN_WITHOUT_GOSUB(3, "RETURN without GOSUB"),
  OUT_OF_DATA(4, "Out of DATA"),
  ILLEGAL_FUNCTION_CALL(5, "Illegal function call"),
  OVERFLOW(6, "Overflow"),
  OUT_OF_MEMORY(7, "Out of memory"),
  UNDEFINED_LINE_NUMBER(8, "Undefined line number"),
  SUBSCRIPT_OUT_OF_RANGE(9, "Subscript out of range"),
  DUPLICATE_DEFINITION(10, "Duplicate Definition"),
  DIVISION_BY_ZERO(11, "Division by zero"),
  ILLEGAL_DIRECT(12, "Illegal direct"),
  TYPE_MISMATCH(13, "Type mismatch"),
  OUT_OF_STRING_SPACE(14, "Out of string space"),
  STRING_TOO_LONG(15, "String too long"),
  STRING_FORMULA_TOO_COMPLEX(16, "String formula too complex"),
  CANNOT_CONTINUE(17, "Can't continue"),
  UNDEFINED_USER_FUNCTION(18, "Undefined user function"),
  NO_RESUME(19, "No RESUME"),
  RESUME_WITHOUT_ERROR(20, "RESUME without error"),
  MISSING_OPERAND(22, "Missing operand"),
  LINE_BUFFER_OVERFLOW(23, "Line buffer overflow"),
  DEVICE_TIMEOUT(24, "Device Timeout"),
  DEVICE_FAULT(25, "Device Fault"),
  FOR_WITHOUT_NEXT(26, "FOR without NEXT"),
  OUT_OF_PAPER(27, "Out of paper"),
  WHILE_WITHOUT_WEND(29, "WHILE without WEND"),
  WEND_WITHOUT_WHILE(30, "WEND without WHILE"),
  FIELD_OVERFLOW(50, "FIELD overflow"),
  INTERNAL_ERROR(51, "Internal error"),
  BAD_FILE_NUMBER(52, "Bad file number"),
  FILE_NOT_FOUND(53, "File not found"),
  BAD_FILE_MODE(54, "Bad file mode"),
  FILE_ALREADY_OPEN(55, "File already open"),
  DEVICE_IO_ERROR(57, "Device I/O error"),
  FILE_ALREADY_EXISTS(58, "File already exists"),
  DISK_FULL(61, "Disk full"),
  INPUT_PAST_END(62, "Input past end"),
  BAD_RECORD_NUMBER(63, "Bad record number"),
  BAD_FILE_NAME(64, "Bad file name"),
  DIRECT_STATEMENT_IN_FILE(66, "Direct statement in file"),
  TOO_MANY_FILES(67, "Too many files"),
  DEVICE_UNAVAILABLE(68, "Device Unavailable"),
  COMMUNICATION_BUFFER_OVERFLOW(69, "Communication buffer overflow"),
  PERMISSION_DENIED(70, "Permission Denied"),
  DISK_NOT_READY(71, "Disk not Ready"),
  DISK_MEDIA_ERROR(72, "Disk media error"),
  ADVANCED_FEATURE(73, "Advanced Feature"),
  RENAME_ACROSS_DISKS(74, "Rename across disks"),
  PATH_FILE_ACCESS_ERROR(75, "Path/File access error"),
  PATH_NOT_FOUND(76, "Path not found"),
  DEADLOCK(77, "Deadlock");

  /** ERROR can raise any number, though most have no message. */
  private record Unprintable(int number) implements ErrorCode {
    @Override
    public String code() {
      return Integer.toString(number);
    }

    @Override
    public String meaning() {
      return "Unprintable error";
    }
  }

  private final int number;
  private final String meaning;

  Errors(int number, String meaning) {
    this.number = number;
    this.meaning = meaning;
  }

  /** The error that ERROR raises for a number. */
  public static ErrorCode numbered(int number) {
    for (Errors error : values()) {
      if (error.number == number) {
        return error;
      }
    }
    return new Unprintable(number);
  }

  /** GW-BASIC's code for one of the library's errors. */
  public static ErrorCode of(StandardError error) {
    return numbered(error.number());
  }

  /** What ERR gives for an error. */
  public static int numberOf(ErrorCode error) {
    return error instanceof Limit ? OUT_OF_MEMORY.number : Integer.parseInt(error.code());
  }

  @Override
  public boolean isTypeMismatch() {
    return this == TYPE_MISMATCH;
  }

  @Override
  public boolean isSyntax() {
    return this == SYNTAX_ERROR;
  }

  @Override
  public String code() {
    return Integer.toString(number);
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
