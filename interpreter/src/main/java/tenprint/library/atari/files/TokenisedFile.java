package tenprint.library.atari.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tenprint.engine.basic.Entry;
import tenprint.engine.error.Failure;
import tenprint.library.atari.syntax.Detokeniser;
import tenprint.library.atari.syntax.Tokens;
import tenprint.library.atari.values.Errors;
import tenprint.machine.atari.text.CharacterSet;

/**
 * The format in which Atari BASIC saves a program: seven pointers, and then the memory that holds
 * the variables' names, their values and the lines.
 */
public final class TokenisedFile {
  public static final int HEADER_SIZE = 14;

  /** The bytes that each variable has in the table of values. */
  public static final int ENTRY_SIZE = 8;

  /** The bits of an entry's first byte that give the variable's type. A number has neither. */
  public static final int STRING_BIT = 0x80;

  public static final int ARRAY_BIT = 0x40;

  public static final int MOST_VARIABLES = 128;

  /** The pointers, by their place in the header. */
  private static final int NAMES = 1;

  private static final int VALUES = 3;
  private static final int LINES = 4;
  private static final int END = 6;

  private final byte[] content;
  private final List<String> names;
  private final List<Entry> lines = new ArrayList<>();

  /**
   * Reads a whole file.
   *
   * @throws Failure that says where the file is damaged
   */
  public TokenisedFile(byte[] content, CharacterSet characters) {
    this.content = content;
    if (content.length < HEADER_SIZE) {
      throw damaged(content.length, "it ends inside its header");
    }
    if (section(VALUES) < section(NAMES)
        || section(LINES) < section(VALUES)
        || section(END) < section(LINES)) {
      throw damaged(2, "the pointers in its header are out of order");
    }
    if (section(LINES) > content.length) {
      throw damaged(content.length, "it ends inside the table of variables");
    }
    names =
        NameTable.read(
            Arrays.copyOfRange(content, section(NAMES), section(VALUES)),
            Arrays.copyOfRange(content, section(VALUES), section(LINES)));
    int at = section(LINES);
    while (at < section(END) && lineNumber(at) < Tokens.TYPED_LINE) {
      at = readLine(at, characters);
    }
  }

  /**
   * Atari's BASICs start their files with two zeros. So does UTF-32, but its byte order mark
   * follows.
   */
  public static boolean isTokenised(byte[] content) {
    return content.length >= 2
        && content[0] == 0
        && content[1] == 0
        && (content.length == 2 || content[2] != (byte) 0xFE);
  }

  /** The variables, in the order of their tables. */
  public List<String> names() {
    return names;
  }

  public List<Entry> lines() {
    return lines;
  }

  /** Reads the line at an index, and returns the index of the next. */
  private int readLine(int at, CharacterSet characters) {
    int number = lineNumber(at);
    if (!lines.isEmpty() && number <= lines.get(lines.size() - 1).number()) {
      throw damaged(at, "line " + number + " is out of order");
    }
    Detokeniser line = new Detokeniser(content, at, names, characters);
    try {
      lines.add(new Entry(number, line.spell()));
    } catch (Failure failure) {
      throw damaged(
          Math.min(line.index(), content.length),
          "in line " + number + ", " + failure.hint().orElseThrow());
    }
    return line.index();
  }

  private int lineNumber(int at) {
    if (at + 2 > content.length) {
      throw damaged(
          content.length,
          lines.isEmpty()
              ? "it ends before the first line"
              : "it ends after line " + lines.get(lines.size() - 1).number());
    }
    return word(at);
  }

  /** The index at which a section starts. The names come first, wherever they were in memory. */
  private int section(int pointer) {
    return HEADER_SIZE + word(2 * pointer) - word(2 * NAMES);
  }

  private int word(int at) {
    return content[at] & 0xFF | (content[at + 1] & 0xFF) << 8;
  }

  private static Failure damaged(int at, String reason) {
    return Errors.NOT_SAVED.because(
        "This tokenised Atari BASIC program is damaged at byte " + at + ": " + reason + ".");
  }
}
