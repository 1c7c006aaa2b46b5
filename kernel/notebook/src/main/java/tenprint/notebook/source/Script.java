package tenprint.notebook.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A cell's text, sorted into BASIC and calls of magics.
 *
 * @param typed every line
 * @param lines the same, with a blank one for each call and each row of a sprite, so that the BASIC
 *     keeps its rows
 * @param endOfBasic the index after the last line of BASIC
 */
public record Script(List<String> typed, List<String> lines, List<Call> calls, int endOfBasic) {
  public static final String PROGRAM_MAGIC = "%%program";
  public static final String SPRITES_MAGIC = "%%sprites";
  public static final String CHECK_MAGIC = "%expect";
  public static final String UNATTENDED_MAGIC = "%unattended";

  /**
   * A line that calls a magic.
   *
   * @param index the line's, from 0
   * @param argument all that follows the space after the name
   */
  public record Call(int index, String name, String argument) {
    /** Whether the lines below it are its own, as with {@code %%program}. */
    boolean takesBody() {
      return name.startsWith("%%");
    }

    public boolean isCheck() {
      return name.equals(CHECK_MAGIC);
    }

    public static Optional<Call> parse(int index, String line) {
      int start = indent(line);
      if (!line.startsWith("%", start)) {
        return Optional.empty();
      }
      int end = start;
      while (end < line.length() && !isSpace(line.charAt(end))) {
        end++;
      }
      String name = line.substring(start, end).toLowerCase(Locale.ROOT);
      return Optional.of(new Call(index, name, line.substring(Math.min(end + 1, line.length()))));
    }
  }

  public static Script of(String text) {
    List<String> lines = new ArrayList<>();
    List<Call> calls = new ArrayList<>();
    List<String> typed = List.of(text.replace("\r\n", "\n").replace('\r', '\n').split("\n"));
    int endOfBasic = 0;
    boolean inSprites = false;
    for (String line : typed) {
      Optional<Call> call = Call.parse(lines.size(), line);
      call.ifPresent(calls::add);
      inSprites =
          call.filter(Call::takesBody).map(it -> it.name.equals(SPRITES_MAGIC)).orElse(inSprites);
      boolean isBasic = call.isEmpty() && !inSprites;
      lines.add(isBasic ? line : "");
      if (isBasic && indent(line) < line.length()) {
        endOfBasic = lines.size();
      }
    }
    return new Script(typed, lines, calls, endOfBasic);
  }

  public String basic() {
    return basic(0, lines.size());
  }

  public String basic(int from, int to) {
    return String.join("\n", lines.subList(from, to));
  }

  /** The indexes of the lines of BASIC in a range. */
  public IntStream basicLines(int from, int to) {
    return IntStream.range(from, to).filter(index -> !isBlank(index));
  }

  /** Whether a range has any BASIC other than unnumbered remarks. */
  public boolean hasStatements(int from, int to) {
    return basicLines(from, to)
        .anyMatch(index -> !lines.get(index).matches("(?i)\\s*(REM\\b|').*"));
  }

  public boolean isBlank(int index) {
    return indent(lines.get(index)) == lines.get(index).length();
  }

  /** The text from a line to the next {@code %%} magic, with a blank line for any other magic. */
  public String body(int from) {
    List<String> body = new ArrayList<>();
    for (String line : typed.subList(from, typed.size())) {
      Optional<Call> call = Call.parse(0, line);
      if (call.filter(Call::takesBody).isPresent()) {
        break;
      }
      body.add(call.isPresent() ? "" : line);
    }
    return String.join("\n", body);
  }

  public boolean hasMagicWithBody() {
    return calls.stream().anyMatch(Call::takesBody);
  }

  public static int indent(String line) {
    int end = 0;
    while (end < line.length() && isSpace(line.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Pasted text brings no-break spaces and byte-order marks. */
  public static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
  }
}
