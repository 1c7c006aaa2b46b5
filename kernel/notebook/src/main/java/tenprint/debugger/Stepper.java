package tenprint.debugger;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import tenprint.interpreter.Observer;
import tenprint.interpreter.Place;

/** Decides where a program stops. It goes by lines, since a line is what the client can mark. */
final class Stepper implements Observer {
  private static final Statement NOWHERE = new Statement(new Place("", 0, 0, "", 0, 0), 0);

  private final Predicate<Place> hasBreakpoint;
  private final Consumer<String> stop;
  private Mode mode = Mode.CONTINUE;
  private Statement latest = NOWHERE;
  private Statement stoppedAt = NOWHERE;
  private boolean disabled;

  /** How far the program may run. */
  enum Mode {
    CONTINUE,
    PAUSE,
    INTO,
    OVER,
    OUT
  }

  /** A statement, and how many calls were open at it. */
  private record Statement(Place place, int depth) {
    boolean sharesLineWith(Statement other) {
      return place.row() == other.place.row()
          && place.lineNumber() == other.place.lineNumber()
          && place.origin().equals(other.place.origin());
    }
  }

  /**
   * @param stop is given the protocol's word for the reason, and returns when the program may go on
   */
  Stepper(Predicate<Place> hasBreakpoint, Consumer<String> stop) {
    this.hasBreakpoint = hasBreakpoint;
    this.stop = stop;
  }

  void setMode(Mode mode) {
    this.mode = mode;
  }

  void reset() {
    mode = Mode.CONTINUE;
    latest = NOWHERE;
  }

  /** Evaluates the user's expression with stepping and breakpoints turned off. */
  <T> T withoutStops(Supplier<T> work) {
    disabled = true;
    try {
      return work.get();
    } finally {
      disabled = false;
    }
  }

  @Override
  public void before(Place place, boolean startsLine, int depth) {
    if (disabled || isTenprintsOwn(place)) {
      return;
    }
    Statement previous = latest;
    latest = new Statement(place, depth);
    // A loop may come back to the middle of a line. So may a return, but that is no new visit.
    boolean visits = startsLine || depth == previous.depth && !latest.sharesLineWith(previous);
    if (visits && hasBreakpoint.test(place)) {
      stopFor("breakpoint");
    } else if (hasGoneFarEnough(startsLine || !latest.sharesLineWith(stoppedAt))) {
      stopFor(mode == Mode.PAUSE ? "pause" : "step");
    }
  }

  /** A breakpoint statement. It is skipped if a step has just stopped at the same statement. */
  @Override
  public void breakpoint(Place place) {
    if (!disabled && latest != stoppedAt) {
      stopFor("breakpoint");
    }
  }

  /** Whether Tenprint made the statement, as it does the RUN that starts a whole program. */
  private static boolean isTenprintsOwn(Place place) {
    return place.origin().isEmpty() && !place.isNumbered();
  }

  private boolean hasGoneFarEnough(boolean isNewLine) {
    return switch (mode) {
      case CONTINUE -> false;
      case PAUSE -> true;
      case INTO -> isNewLine || latest.depth != stoppedAt.depth;
      case OVER -> latest.depth < stoppedAt.depth || isNewLine && latest.depth == stoppedAt.depth;
      case OUT -> latest.depth < stoppedAt.depth;
    };
  }

  private void stopFor(String reason) {
    stoppedAt = latest;
    mode = Mode.CONTINUE;
    stop.accept(reason);
  }
}
