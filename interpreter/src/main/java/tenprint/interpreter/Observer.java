package tenprint.interpreter;

/** Watches a run statement by statement. Code compiled without one pays nothing for it. */
public interface Observer {
  /**
   * A statement is about to run. This is called on the machine's thread and may block; meanwhile it
   * may look at variables and the call stack, and evaluate expressions.
   *
   * @param startsLine whether it is the first statement of its line
   * @param depth how many GOSUBs and routine calls the program has open
   */
  void before(Place place, boolean startsLine, int depth);

  /** The program itself asked to stop in the debugger. */
  default void breakpoint(Place place) {}

  /** An observer that tells this one, and then another. */
  default Observer andThen(Observer second) {
    Observer first = this;
    return new Observer() {
      @Override
      public void before(Place place, boolean startsLine, int depth) {
        first.before(place, startsLine, depth);
        second.before(place, startsLine, depth);
      }

      @Override
      public void breakpoint(Place place) {
        first.breakpoint(place);
        second.breakpoint(place);
      }
    };
  }
}
