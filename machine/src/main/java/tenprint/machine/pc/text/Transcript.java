package tenprint.machine.pc.text;

import tenprint.machine.Teletype;

/** What the screen was told to show, as Unicode lines that are not wrapped at its edge. */
final class Transcript {
  private final Teletype teletype;
  private final StringBuilder pending = new StringBuilder();
  private char last = '\n';

  /** The space or line end that the next text needs, because the cursor has jumped; or 0. */
  private char separator;

  Transcript(Teletype teletype) {
    this.teletype = teletype;
  }

  void add(char character) {
    if (separator != 0 && last != '\n' && last != separator && character != '\n') {
      pending.append(separator);
    }
    separator = 0;
    last = character;
    pending.append(character);
  }

  /** Keeps the words that are printed at different places from running together. */
  void jump(boolean toAnotherRow) {
    separator = toAnotherRow || separator == '\n' ? '\n' : ' ';
  }

  void flush() {
    if (!pending.isEmpty()) {
      String text = pending.toString();
      pending.setLength(0);
      teletype.print(text);
    }
  }

  void endLine() {
    if (last != '\n') {
      add('\n');
      flush();
    }
  }

  /** The teletype adds the answer and a line end by itself. */
  String readLine(Teletype.Editor editor) {
    String answer = teletype.readLine(editor);
    last = '\n';
    return answer;
  }
}
