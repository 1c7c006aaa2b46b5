package tenprint.machine.meg4.media;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program as its file holds it.
 *
 * @param language such as {@code bas}, {@code c}, {@code lua}, {@code asm} or {@code bytecode}
 */
public record SourceFile(String language, byte[] bytes) {
  private static final String BASIC = "bas";
  static final String BYTECODE = "bytecode";

  private static final Pattern FIRST_LINE = Pattern.compile("\uFEFF?#!(\\w{1,16})");

  /** A BASIC program, with the first line that says so added if it lacks one. */
  static SourceFile basic(String text) {
    String whole = text.startsWith("#!" + BASIC) ? text : "#!" + BASIC + "\n" + text;
    return new SourceFile(BASIC, whole.getBytes(StandardCharsets.UTF_8));
  }

  /** A program in the language that its first line names, or else in the given one. */
  static SourceFile of(byte[] bytes, String otherwise) {
    Matcher first = FIRST_LINE.matcher(new String(bytes, StandardCharsets.UTF_8));
    return new SourceFile(
        first.lookingAt() ? first.group(1).toLowerCase(Locale.ROOT) : otherwise, bytes);
  }

  public boolean isBasic() {
    return language.equals(BASIC);
  }
}
