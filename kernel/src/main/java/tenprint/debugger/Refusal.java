package tenprint.debugger;

/** Why a request of the debugger's client cannot be met. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason, null, false, false);
  }
}
