package tenprint.debugger;

/** Why a request of the debugger's client cannot be met. */
final class RequestException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RequestException(String reason) {
    super(reason, null, false, false);
  }
}
