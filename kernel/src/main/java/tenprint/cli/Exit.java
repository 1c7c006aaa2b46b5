package tenprint.cli;

/** The exit codes. */
final class Exit {
  static final int OK = 0;

  /** A BASIC error, or no more input. */
  static final int FAILED = 1;

  /** A wrong call, or a file that cannot be read or written. */
  static final int WRONG_CALL = 2;

  private Exit() {}
}
