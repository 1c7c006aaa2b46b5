package tenprint.interpreter;

/**
 * A keyword's description.
 *
 * @param syntax one line for each form
 * @param example a cell that runs without an error on a fresh machine, given 1 at any prompt. A
 *     blank line starts another cell.
 */
public record Help(String name, Kind kind, String syntax, String meaning, String example) {
  /** The part that a keyword plays. */
  public enum Kind {
    STATEMENT,
    FUNCTION,
    OPERATOR,
    /** A word inside a statement, such as {@code STEP}; its description is that statement's. */
    CLAUSE,
    CONSTANT
  }
}
