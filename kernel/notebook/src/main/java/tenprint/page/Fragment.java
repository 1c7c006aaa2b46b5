package tenprint.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A piece of BASIC in any dialect, which can be searched without looking inside its strings.
 *
 * @param mask the same text, with an underscore for each character between quotes
 */
record Fragment(String text, String mask) {
  private static final Pattern STRING = Pattern.compile("\"_*\"?");

  static Fragment of(String row) {
    String text = row.replace('“', '"').replace('”', '"');
    char[] mask = text.toCharArray();
    boolean isQuoted = false;
    for (int i = 0; i < mask.length; i++) {
      if (mask[i] == '"') {
        isQuoted = !isQuoted;
      } else if (isQuoted) {
        mask[i] = '_';
      }
    }
    return new Fragment(text, new String(mask));
  }

  /** The parts between separators, where those stand outside strings and brackets. */
  List<Fragment> split(char separator) {
    List<Fragment> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < mask.length(); i++) {
      char next = mask.charAt(i);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (next == separator && depth <= 0) {
        parts.add(part(start, i));
        start = i + 1;
      }
    }
    parts.add(part(start, mask.length()));
    return parts;
  }

  List<Fragment> split(Pattern separator) {
    List<Fragment> parts = new ArrayList<>();
    int start = 0;
    for (Matcher found = separator.matcher(mask); found.find(); start = found.end()) {
      parts.add(part(start, found.start()));
    }
    parts.add(part(start, mask.length()));
    return parts;
  }

  Fragment before(Pattern pattern) {
    return split(pattern).get(0);
  }

  /** What follows the pattern, if this starts with it. */
  Optional<Fragment> after(Pattern pattern) {
    Matcher start = pattern.matcher(mask);
    return start.lookingAt() ? Optional.of(part(start.end(), mask.length())) : Optional.empty();
  }

  /** The characters between the quotes, if this is nothing but a string. */
  Optional<String> string() {
    return STRING.matcher(mask).matches() ? Optional.of(text.replace("\"", "")) : Optional.empty();
  }

  /** A stretch, less the spaces at its ends. */
  private Fragment part(int start, int end) {
    String masked = mask.substring(start, end);
    int first = end - masked.stripLeading().length();
    return new Fragment(text.substring(first, first + masked.strip().length()), masked.strip());
  }
}
