package tenprint.engine.spelling;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the words that a mistyped one is close to. */
public final class NearWords {
  private static final int LONG_WORD = 7;

  private NearWords() {}

  /** The candidates that one slip would explain, or two in a long word; the nearest first. */
  public static Stream<String> nearest(String word, Stream<String> candidates) {
    String meant = word.toUpperCase(Locale.ROOT).replace('0', 'O').replace('1', 'I');
    int most = meant.length() >= LONG_WORD ? 2 : meant.length() > 2 ? 1 : 0;
    return candidates
        .filter(candidate -> distance(meant, candidate) <= most)
        .sorted(Comparator.comparingInt(candidate -> distance(meant, candidate)));
  }

  /** How many letters must be added, dropped, changed or swapped with a neighbour. */
  private static int distance(String capitals, String candidate) {
    String other = candidate.toUpperCase(Locale.ROOT);
    int[][] edits = new int[capitals.length() + 1][other.length() + 1];
    for (int i = 0; i <= capitals.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        edits[i][j] = i == 0 || j == 0 ? i + j : step(edits, capitals, i, other, j);
      }
    }
    return edits[capitals.length()][other.length()];
  }

  private static int step(int[][] edits, String a, int i, String b, int j) {
    int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int best = Math.min(changed, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
    boolean swapped =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return swapped ? Math.min(best, edits[i - 2][j - 2] + 1) : best;
  }
}
