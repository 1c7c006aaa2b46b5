package tenprint.machine;

import java.util.function.Consumer;

/** The text that passes between a machine and its user, free of cursor and control codes. */
public interface Teletype {
  /** A teletype with no user: it discards output, and refuses input. */
  Teletype UNATTENDED =
      new Teletype() {
        @Override
        public void print(String text) {}

        @Override
        public void printOnPaper(String text) {}

        @Override
        public String readLine() {
          throw new Fault("No input", "Only a cell can ask for input.");
        }

        @Override
        public void note(String text) {}
      };

  /** Adds to the transcript. A line ends with {@code \n}. */
  void print(String text);

  /** Adds to the printer's paper. */
  void printOnPaper(String text);

  /**
   * Asks for a line, with the unfinished line of the transcript as the prompt. Afterwards the
   * transcript holds the answer and a line end; showing them on the screen is the machine's job.
   *
   * @throws Fault if nobody can answer
   * @throws Break if the user interrupts instead
   */
  String readLine();

  /** Like {@link #readLine()}, but a person who is at the machine's own keys uses the editor. */
  default String readLine(Editor editor) {
    return readLine();
  }

  /** Shows a note from Tenprint, apart from the program's output. */
  void note(String text);

  /** A machine's way to have a line typed on its screen. */
  interface Editor {
    /**
     * Reads keys up to Enter.
     *
     * @param listener is told the line so far, before each key
     */
    String edit(Keyboard keyboard, Consumer<String> listener);
  }
}
