package tenprint.engine.advice;

/** Where a keyword reports a likely mistake that shows only as the program runs. */
public interface Warnings {
  /**
   * Warns of the line that is running. Only the first warning for a cause counts.
   *
   * @param advice what follows "In line 10, "
   */
  void warn(String cause, String advice);

  /** An INPUT has refused an answer, and asks again. */
  default void refusedAnswer(int wanted, int given) {
    warn(
        "answer",
        wanted == given
            ? "INPUT asked again because it needs a number. To take any text, end the variable's name in $."
            : "INPUT asked again because it needs %d %s, and got %d. A comma in an answer separates two values, so write 2.5 and 1000."
                .formatted(wanted, wanted == 1 ? "value" : "values", given));
  }

  /** PRINT has shown an infinity, or what is not a number. */
  default void printedNonNumber(String text) {
    warn(
        "infinity",
        text
            + (text.endsWith("inf")
                ? " stands for infinity. It comes from dividing by 0, or from a number that grew too large."
                : " means \"not a number\". It comes from dividing 0 by 0, or from the root of a negative number.")
            + " Test the value with IF before you use it.");
  }
}
