package tenprint.machine;

/** A file operation that failed. The kind lets a dialect answer with its machine's own error. */
public final class StorageFault extends Fault {
  private static final long serialVersionUID = 1;

  /** Why it failed. */
  public enum Kind {
    NOT_FOUND("File not found"),
    BAD_NAME("File name not allowed"),
    PROTECTED("File is protected"),
    FULL("No room for the file"),
    FAILED("File error");

    private final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  private final Kind kind;

  public StorageFault(Kind kind, String message) {
    super(kind.title, message);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
