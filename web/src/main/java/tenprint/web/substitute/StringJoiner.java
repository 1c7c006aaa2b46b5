package tenprint.web.substitute;

import java.util.ArrayList;
import java.util.List;

/** Joins strings, with a prefix and a suffix. */
final class StringJoiner {
  private final List<CharSequence> parts = new ArrayList<>();
  private final CharSequence delimiter;
  private final CharSequence prefix;
  private final CharSequence suffix;

  public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    this.delimiter = delimiter;
    this.prefix = prefix;
    this.suffix = suffix;
  }

  public StringJoiner add(CharSequence part) {
    parts.add(part);
    return this;
  }

  @Override
  public String toString() {
    return prefix + String.join(delimiter, parts) + suffix;
  }
}
