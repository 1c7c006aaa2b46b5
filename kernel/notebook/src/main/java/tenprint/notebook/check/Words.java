package tenprint.notebook.check;

import java.util.Locale;
import java.util.regex.Pattern;
import tenprint.notebook.report.Excerpt;
import tenprint.notebook.source.Script;

/** {@code %expect text WORDS}, or with {@code wanted} false, {@code %expect no text WORDS}. */
record Words(String words, boolean wanted) implements Expectation {
  /** A longer text is shown by its end. */
  private static final int SHOWN_LENGTH = 70;

  private static final Pattern LEADING_ZERO = Pattern.compile("(?<![\\w.])0(?=\\.\\d)");

  /** Quotes round the words are dropped, since BASIC programmers will write them. */
  static Words parse(String text, boolean wanted) {
    String words =
        tidy(plainQuotes(text).matches("\"[^\"]*\"") ? text.substring(1, text.length() - 1) : text);
    if (words.isEmpty()) {
      throw Check.wrong(wanted ? "text WORDS" : "no text WORDS");
    }
    return new Words(words, wanted);
  }

  @Override
  public Verdict judge(Evidence evidence) {
    String printed = tidy(evidence.printed());
    String quoted = '"' + words + '"';
    if (occursIn(comparable(printed))) {
      return wanted
          ? Verdict.held("Printed " + quoted)
          : Verdict.failed("The program printed " + quoted + ", and it should not.");
    }
    if (evidence.isFlooded()) {
      return Verdict.failed("The program printed too much to be searched for " + quoted + ".");
    }
    return wanted
        ? Verdict.failed("The program should print " + quoted + ", but " + describe(printed))
        : Verdict.held("Did not print " + quoted);
  }

  private boolean occursIn(String text) {
    String sought = comparable(words);
    for (int at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1)) {
      if (!splitsNumber(text, at) && !splitsNumber(text, at + sought.length())) {
        return true;
      }
    }
    return false;
  }

  /** Some machines print a half as .5 and some as 0.5, so the zero does not count. */
  private static String comparable(String text) {
    return LEADING_ZERO.matcher(plainQuotes(text).toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static String plainQuotes(String text) {
    return text.replace('“', '"').replace('”', '"').replace('‘', '\'').replace('’', '\'');
  }

  /** Whether a number runs across the gap before an index: its digits, sign, point or exponent. */
  private static boolean splitsNumber(String text, int index) {
    String before = text.substring(Math.max(0, index - 3), index);
    String after = text.substring(index, Math.min(text.length(), index + 3));
    if (before.matches(".*\\d")) {
      return after.matches("(\\.?\\d|[ed][-+]\\d).*");
    }
    boolean afterSign = before.matches("(.*\\D)?-");
    boolean afterPoint = before.matches("(.*[^a-z.])?\\.");
    return afterSign && after.matches("\\.?\\d.*")
        || (afterPoint || before.matches("\\d[ed]\\+")) && after.matches("\\d.*");
  }

  private static String describe(String printed) {
    if (printed.isEmpty()) {
      return "it printed nothing.";
    }
    int start = Math.max(0, printed.length() - SHOWN_LENGTH);
    start += Character.isLowSurrogate(printed.charAt(start)) ? 1 : 0;
    String cut = start > 0 ? "..." : "";
    return "it printed \"" + cut + Excerpt.of(printed.substring(start)) + "\".";
  }

  /** Makes each run of white space one space. */
  private static String tidy(String text) {
    StringBuilder tidy = new StringBuilder();
    boolean inSpace = false;
    for (char c : text.toCharArray()) {
      if (!Script.isSpace(c)) {
        tidy.append(inSpace && !tidy.isEmpty() ? " " : "").append(c);
      }
      inSpace = Script.isSpace(c);
    }
    return tidy.toString();
  }
}
