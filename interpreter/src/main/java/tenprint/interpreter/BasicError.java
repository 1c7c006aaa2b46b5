package tenprint.interpreter;

import java.util.Optional;

/** An error as the user is told of it. Its message is the machine's own. */
public final class BasicError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String meaning;
  private final Place place;
  private final String hint;
  private boolean unreadable;

  /**
   * @param place null if it belongs to no line
   * @param hint null if no common slip fits
   */
  public BasicError(String message, String meaning, Place place, String hint) {
    super(message, null, false, false);
    this.meaning = meaning;
    this.place = place;
    this.hint = hint;
  }

  /** The error in a few words of plain English, such as "Division by zero". */
  public String meaning() {
    return meaning;
  }

  /** Marks this as the refusal of a whole listing, tape or floppy, of which nothing has run. */
  public BasicError asUnreadable() {
    unreadable = true;
    return this;
  }

  public boolean isUnreadable() {
    return unreadable;
  }

  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  public Optional<String> hint() {
    return Optional.ofNullable(hint);
  }
}
