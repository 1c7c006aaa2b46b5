package tenprint.machine.pc.argument;

import static tenprint.machine.pc.argument.Arguments.inRange;
import static tenprint.machine.pc.argument.Arguments.require;
import static tenprint.machine.pc.argument.Arguments.toInteger;

import tenprint.machine.text.Ascii;

/** Reads a string of DRAW or PLAY commands, in which spaces and case do not count. */
public final class MacroReader {
  private static final char END = '\uFFFF';
  private static final int MAX_DEPTH = 100;
  private static final int MAX_LITERAL = 99_999;

  /** A VARPTR$ starts with the size of its variable's type, which no name can. */
  private static final int LARGEST_TYPE = 8;

  private final String text;
  private final MacroVariables variables;
  private final int depth;
  private int at;

  public MacroReader(String text, MacroVariables variables) {
    this(text, variables, 0);
  }

  private MacroReader(String text, MacroVariables variables, int depth) {
    require(depth < MAX_DEPTH, "The strings run one another with X without end.");
    this.text = text;
    this.variables = variables;
    this.depth = depth;
  }

  public boolean hasNext() {
    return peek() != END;
  }

  /** The next character, as a capital. */
  public char peek() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < text.length() ? Ascii.capital(text.charAt(at)) : END;
  }

  public char next() {
    require(hasNext(), "The string ends in the middle of a command.");
    char next = peek();
    at++;
    return next;
  }

  public boolean accept(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  public void expect(char expected) {
    if (!accept(expected)) {
      throw error("\"" + expected + "\" is missing");
    }
  }

  public boolean atDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  /** A literal or a variable, with an optional sign. */
  public int number() {
    boolean negative = !accept('+') && accept('-');
    int value = accept('=') ? toInteger(numericVariable()) : literal();
    return negative ? -value : value;
  }

  public int numberOr(int fallback) {
    return atDigit() || "+-=".indexOf(peek()) >= 0 ? number() : fallback;
  }

  public int literal() {
    if (!atDigit()) {
      throw error("A number is missing");
    }
    int value = 0;
    while (atDigit()) {
      value = inRange(value * 10 + next() - '0', 0, MAX_LITERAL, "A number in the string");
    }
    return value;
  }

  /** The string that an X command names. */
  public MacroReader substring() {
    String body = atPointer() ? variables.stringAt(next(), address()) : variables.string(name());
    return new MacroReader(body, variables, depth + 1);
  }

  /** The error for the command that was just read. */
  public BadArgument unknownCommand() {
    return error("There is no such command");
  }

  public BadArgument error(String problem) {
    return new BadArgument(problem + " at character " + Math.max(at, 1) + " of the string.");
  }

  private double numericVariable() {
    return atPointer() ? variables.numberAt(next(), address()) : variables.number(name());
  }

  private boolean atPointer() {
    return peek() <= LARGEST_TYPE;
  }

  private int address() {
    require(at + 2 <= text.length(), "The string ends in the middle of a VARPTR$.");
    at += 2;
    return text.charAt(at - 2) | text.charAt(at - 1) << 8;
  }

  private String name() {
    if (peek() < 'A' || peek() > 'Z') {
      throw error("A variable's name is missing");
    }
    StringBuilder name = new StringBuilder();
    while (hasNext() && peek() != ';') {
      name.append(next());
    }
    expect(';');
    return name.toString();
  }
}
