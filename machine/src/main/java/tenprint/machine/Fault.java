package tenprint.machine;

/**
 * A failure that the original had no message for: where it would hang or crash, or where a file is
 * damaged. Both texts are written for the user.
 */
public class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String title;

  /**
   * @param title the kind of failure in a few words, such as "Damaged tape"
   * @param message what happened, where, and what to do about it
   */
  public Fault(String title, String message) {
    super(message, null, false, false);
    this.title = title;
  }

  public String title() {
    return title;
  }
}
