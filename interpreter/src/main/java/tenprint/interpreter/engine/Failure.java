package tenprint.interpreter.engine;

import java.util.Optional;

/** A BASIC error on its way up, before it has been put into the machine's words. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient ErrorCode code;
  private final String detail;

  Failure(ErrorCode code, String detail) {
    super(code.meaning(), null, false, false);
    this.code = code;
    this.detail = detail;
  }

  public ErrorCode code() {
    return code;
  }

  public Optional<String> detail() {
    return Optional.ofNullable(detail);
  }
}
