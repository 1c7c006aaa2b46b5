package tenprint.engine.advice.hints;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.engine.syntax.Chars;

/**
 * A line that has failed, as it was typed.
 *
 * @param code the same text, with all inside its strings and remarks blanked out
 */
record TypedLine(String text, String code) {
  private static final Pattern UNREAD =
      Pattern.compile(
          "(?i)\"([^\"]*)\"?|\\b(?:REM|DATA)\\b(.*)|(?<=^|[\\w\")] )'(?![^']*'(?:\\W|$))(.*)");

  static TypedLine of(String text) {
    StringBuilder code = new StringBuilder(text);
    Matcher unread = UNREAD.matcher(text);
    while (unread.find()) {
      for (int group = 1; group <= unread.groupCount(); group++) {
        for (int at = unread.start(group); at < unread.end(group); at++) {
          code.setCharAt(at, ' ');
        }
      }
    }
    return new TypedLine(text, code.toString());
  }

  /** Replaces each match in the code. A $ and a digit in the template stand for a group's text. */
  TypedLine replace(Pattern pattern, String template) {
    StringBuilder result = new StringBuilder();
    Matcher match = pattern.matcher(code);
    int done = 0;
    while (match.find()) {
      result.append(text, done, match.start()).append(filled(template, match));
      done = match.end();
    }
    return done == 0 && result.isEmpty()
        ? this
        : of(result.append(text.substring(done)).toString());
  }

  /** With capitals outside its strings. */
  TypedLine inCapitals() {
    char[] capitals = text.toCharArray();
    for (int at = 0; at < capitals.length; at++) {
      capitals[at] = code.charAt(at) == ' ' ? capitals[at] : Chars.capital(capitals[at]);
    }
    return of(new String(capitals));
  }

  private String filled(String template, Matcher match) {
    StringBuilder filled = new StringBuilder();
    for (int at = 0; at < template.length(); at++) {
      if (template.charAt(at) == '$' && Chars.isDigit(Chars.at(template, at + 1))) {
        int group = template.charAt(++at) - '0';
        filled.append(
            match.start(group) < 0 ? "" : text.substring(match.start(group), match.end(group)));
      } else {
        filled.append(template.charAt(at));
      }
    }
    return filled.toString();
  }
}
