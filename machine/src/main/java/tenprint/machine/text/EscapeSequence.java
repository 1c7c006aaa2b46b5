package tenprint.machine.text;

import tenprint.machine.Monitor;

/**
 * An ANSI control sequence, read a character at a time. Those that place the cursor or erase are
 * obeyed; the rest, such as colours, are swallowed.
 */
final class EscapeSequence {
  private static final int LARGEST_PARAMETER = 999;

  private final TextGrid grid;
  private final Monitor monitor;
  private final int[] parameters = new int[2];
  private int index;
  private State state = State.CLOSED;

  /** How much of a sequence has been read. */
  private enum State {
    CLOSED,
    ESCAPE,
    PARAMETERS
  }

  EscapeSequence(TextGrid grid, Monitor monitor) {
    this.grid = grid;
    this.monitor = monitor;
  }

  void open() {
    state = State.ESCAPE;
    index = 0;
    parameters[0] = 0;
    parameters[1] = 0;
  }

  boolean isOpen() {
    return state != State.CLOSED;
  }

  /** Offers an open sequence a character. One that it cannot take closes it. */
  boolean takes(int character) {
    boolean belongs =
        state == State.ESCAPE ? character == '[' : character >= ' ' && character <= '~';
    if (!belongs) {
      state = State.CLOSED;
    } else if (state == State.ESCAPE) {
      state = State.PARAMETERS;
    } else if (character >= '@') {
      state = State.CLOSED;
      obey(character);
    } else if (character == ';') {
      index = Math.min(index + 1, parameters.length);
    } else if (Character.isDigit(character) && index < parameters.length) {
      parameters[index] = Math.min(LARGEST_PARAMETER, parameters[index] * 10 + character - '0');
    }
    return belongs;
  }

  private void obey(int command) {
    if (command == 'H' || command == 'f') {
      placeCursor(parameters[0] - 1, parameters[1] - 1);
    } else if (command == 'J' && parameters[0] == 2) {
      grid.clear();
    } else if (command == 'J' && parameters[0] == 0) {
      grid.eraseToEndOfScreen();
    } else if (command == 'K' && parameters[0] == 0) {
      grid.eraseToEndOfLine();
    }
  }

  /** Going home is part of the usual way to clear the screen, and needs no picture. */
  private void placeCursor(int row, int column) {
    grid.moveTo(row, column);
    if (row > 0 || column > 0) {
      monitor.markDrawn();
    }
  }
}
