package tenprint.web.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What TeaVM's {@code String} lacks, or gets wrong. */
@Patch("java.lang.String")
abstract class StringPatch {
  /** TeaVM's formatter takes a value for "%%", and brings in all the world's locales. */
  public static String format(String format, Object... values) {
    return Format.apply(format, values);
  }

  public static String format(Locale locale, String format, Object... values) {
    return Format.apply(format, values);
  }

  /** TeaVM takes only a space for a blank. */
  public boolean isBlank() {
    return toString().stripLeading().isEmpty();
  }

  /** TeaVM fails on a negative offset. */
  public boolean startsWith(String prefix, int offset) {
    return toString().regionMatches(offset, prefix, 0, prefix.length());
  }

  public Stream<String> lines() {
    String text = toString();
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      lines.add(text.substring(start, end));
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    return lines.stream();
  }

  /** Tenprint never takes an indent away. */
  public String indent(int spaces) {
    StringBuilder indented = new StringBuilder();
    for (String line : lines().toList()) {
      indented.append(" ".repeat(spaces)).append(line).append('\n');
    }
    return indented.toString();
  }
}
