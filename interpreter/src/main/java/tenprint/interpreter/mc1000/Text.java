package tenprint.interpreter.mc1000;

import tenprint.interpreter.program.Line;
import tenprint.interpreter.tree.Pure;

/**
 * A string. Its characters are never written to, so a part of one shares them. It knows where the
 * MC1000 would keep it, which decides how much string space it takes.
 */
@Pure
final class Text {
  static final int LONGEST = 255;
  static final int NOWHERE = -1;
  static final Text EMPTY = of("");

  private char[] characters;
  private int start;
  private final int length;

  /** The line of the program that it stands in, or null. */
  private final Line line;

  /** Its index in that line; else its address, once something has asked for one. */
  private int place;

  private boolean pending;

  private Text(char[] characters, int start, int length, Line line, int place, boolean pending) {
    this.characters = characters;
    this.start = start;
    this.length = length;
    this.line = line;
    this.place = place;
    this.pending = pending;
  }

  /** A result that nothing holds yet. */
  static Text of(char[] characters, int start, int length) {
    return new Text(characters, start, length, null, NOWHERE, true);
  }

  static Text of(String text) {
    return new Text(text.toCharArray(), 0, checked(text.length()), null, NOWHERE, false);
  }

  /** A string that is written out in a line. Only a stored line can go on holding it. */
  static Text literal(Line line, int start, int end) {
    char[] characters = line.text().substring(start, end).toCharArray();
    return new Text(characters, 0, checked(end - start), line, start, true);
  }

  static int checked(int length) {
    if (length > LONGEST) {
      throw Errors.CL.raise().withHint("A string holds at most 255 characters.");
    }
    return length;
  }

  int length() {
    return length;
  }

  char charAt(int index) {
    return characters[start + index];
  }

  /** Whether it is one of the three temporary strings, and not yet a variable's. */
  boolean isPending() {
    return pending;
  }

  /** How many bytes of string space it takes. */
  int room() {
    return line == null ? length : 0;
  }

  Line line() {
    return line;
  }

  int place() {
    return place;
  }

  void moveTo(int address) {
    place = address;
  }

  /** A variable's own copy. A result has no other owner, so it is its own. */
  Text held() {
    if (pending && line == null) {
      pending = false;
      return this;
    }
    boolean inProgram = line != null && line.isNumbered();
    return new Text(
        characters, start, length, inProgram ? line : null, inProgram ? place : NOWHERE, false);
  }

  Text slice(int from, int count) {
    return of(characters, start + from, count);
  }

  Text plus(Text other) {
    char[] sum = new char[checked(length + other.length)];
    System.arraycopy(characters, start, sum, 0, length);
    System.arraycopy(other.characters, other.start, sum, length, other.length);
    return of(sum, 0, sum.length);
  }

  int compareTo(Text other) {
    int common = Math.min(length, other.length);
    for (int i = 0; i < common; i++) {
      if (charAt(i) != other.charAt(i)) {
        return charAt(i) - other.charAt(i);
      }
    }
    return length - other.length;
  }

  /** Takes in what a POKE did to its bytes. */
  void replace(String poked) {
    characters = poked.toCharArray();
    start = 0;
  }

  @Override
  public String toString() {
    return new String(characters, start, length);
  }
}
