package tenprint.engine.basic;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Digits;
import tenprint.interpreter.Place;

/**
 * Finds a place again in the line as it was typed. A machine may list a line in words that nobody
 * wrote: 64K BASIC turns RANDOMIZE into R AND OMIZE.
 */
final class TypedPlace {
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");
  private static final Pattern NUMERAL = Pattern.compile("[\\d.]+(E[-+]?\\d+)?( ?[%!#])?");
  private static final String PRINT = "PRINT";

  private TypedPlace() {}

  /**
   * Empty if the two differ by more than blanks, case, ? for PRINT and the spelling of numbers, as
   * they do after RENUM, or if nobody typed the line, as in a tokenised file.
   */
  static Optional<Place> of(Place listed, String typed) {
    if (typed.isBlank()) {
      return Optional.empty();
    }
    String text = listed.text();
    int start = typed.length();
    int end = 0;
    int from = 0;
    for (int at = skipPadding(typed, text); at < typed.length(); at++) {
      from = Chars.skip(text, from, Character::isWhitespace);
      String written = from > 0 ? numeralAt(typed, at) : "";
      String respelt = written.isEmpty() ? "" : numeralAt(text, from);
      if (!respelt.isEmpty() && !written.equals(respelt) && value(written).equals(value(respelt))) {
        start = from >= listed.start() ? Math.min(start, at) : start;
        at += written.length() - 1;
        end = from < listed.end() ? at + 1 : end;
        from += respelt.length();
      } else if (!Character.isWhitespace(typed.charAt(at))) {
        boolean isPrint = typed.charAt(at) == '?' && text.startsWith(PRINT, from);
        if (!isPrint && !text.regionMatches(true, from, typed, at, 1)) {
          return Optional.empty();
        }
        start = from >= listed.start() ? Math.min(start, at) : start;
        end = from < listed.end() ? at + 1 : end;
        from += isPrint ? PRINT.length() : 1;
      }
    }
    return Optional.of(
        new Place(
            listed.origin(),
            listed.row(),
            listed.lineNumber(),
            typed,
            start,
            Math.max(start, end)));
  }

  /** The place to show: as listed, unless the listing has split a word. That is marked whole. */
  static Place shown(Place listed, Place typed) {
    String text = typed.text();
    if (WORD.matcher(listed.text()).results().count() <= WORD.matcher(text).results().count()) {
      return listed;
    }
    return WORD.matcher(text)
        .results()
        .filter(word -> word.start() <= typed.start() && typed.start() < word.end())
        .map(word -> marking(typed, word.start(), Math.max(word.end(), typed.end())))
        .findFirst()
        .orElse(typed);
  }

  /** The typed line with about the same mark, even if the listing differs; but not after RENUM. */
  static Place roughly(Place listed, String typed) {
    Digits number = Digits.leading(typed, Character.MAX_VALUE);
    if (typed.isBlank()
        || listed.isNumbered() && number.value() != listed.lineNumber()
        || typed.chars().anyMatch(c -> Character.getType(c) == Character.PRIVATE_USE)) {
      return listed;
    }
    int mark = Math.min(listed.start(), typed.length());
    return of(listed, typed)
        .orElse(new Place(listed.origin(), listed.row(), listed.lineNumber(), typed, mark, mark));
  }

  private static String numeralAt(String text, int index) {
    int c = Chars.at(text, index);
    boolean isInWord =
        index > 0
            && (Chars.isLetterOrDigit(text.charAt(index - 1)) || text.charAt(index - 1) == '.');
    if (isInWord || !Chars.isDigit(c) && c != '.') {
      return "";
    }
    Matcher numeral = NUMERAL.matcher(text).region(index, text.length());
    return numeral.lookingAt() ? numeral.group() : "";
  }

  /** GW-BASIC lists 0.50 as .5, and 40000 as 40000!. */
  private static String value(String numeral) {
    String digits = numeral.replaceAll("^0+|[ %!#]", "");
    return digits.contains(".") ? digits.replaceFirst("\\.?0*$", "") : digits;
  }

  private static Place marking(Place place, int start, int end) {
    return new Place(place.origin(), place.row(), place.lineNumber(), place.text(), start, end);
  }

  /** A line's number may be typed with zeros before it. */
  private static int skipPadding(String typed, String listed) {
    return listed.strip().startsWith("0") ? 0 : Chars.skip(typed, 0, c -> c == ' ' || c == '0');
  }
}
