package tenprint.engine.advice.rules;

import java.util.stream.Stream;
import tenprint.engine.spelling.NearWords;

/** Tells a mistyped name from one that is only similar. */
final class Spellings {
  private static final int SHORTEST = 3;

  private Spellings() {}

  /** Names such as POSX and POSY, ITEM and ITEMS, or SUM1 and SUM2 differ on purpose. */
  static boolean isTypoFor(String typed, String meant) {
    String one = stem(typed);
    String other = stem(meant);
    return Math.min(one.length(), other.length()) >= SHORTEST
        && Math.max(one.length(), other.length()) > SHORTEST
        && typed.endsWith("$") == meant.endsWith("$")
        && !bare(one).equals(bare(other))
        && NearWords.nearest(one, Stream.of(other)).findAny().isPresent();
  }

  /** A name without its type's sign or its bracket. */
  static String stem(String name) {
    int end = name.length();
    while (end > 1 && "($%!#".indexOf(name.charAt(end - 1)) >= 0) {
      end--;
    }
    return name.substring(0, end);
  }

  private static String bare(String stem) {
    return stem.replaceAll("^[XYZ]|[XYZS]$|\\d+$", "");
  }
}
