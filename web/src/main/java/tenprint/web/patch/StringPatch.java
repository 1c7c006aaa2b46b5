package tenprint.web.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What TeaVM's {@code String} lacks. */
@Patch("java.lang.String")
abstract class StringPatch {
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
