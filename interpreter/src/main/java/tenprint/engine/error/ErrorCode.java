package tenprint.engine.error;

/** One of a dialect's errors. */
public interface ErrorCode {
  /** What the machine calls it, such as {@code SN}. */
  String code();

  /** What it means, in a few words of plain English. */
  String meaning();

  /** Whether it says no more than that a line could not be read, which calls for a guess why. */
  default boolean isSyntax() {
    return false;
  }

  /** Whether it says that a string and a number were mixed up. */
  default boolean isTypeMismatch() {
    return false;
  }

  /** The exception to throw for it. */
  default Failure raise() {
    return new Failure(this, null, null, null);
  }

  /** The same, with a sentence that helps a beginner to put it right. */
  default Failure because(String hint) {
    return raise().withHint(hint);
  }

  /** The same, with a detail that the machine adds to its message. */
  default Failure raise(String detail) {
    return new Failure(this, detail, null, null);
  }
}
