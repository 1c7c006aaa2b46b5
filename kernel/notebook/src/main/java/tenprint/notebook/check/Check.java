package tenprint.notebook.check;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.interpreter.BasicError;
import tenprint.machine.Fault;
import tenprint.notebook.check.Expectation.Verdict;
import tenprint.notebook.report.Excerpt;
import tenprint.notebook.source.Script;

/** One {@code %expect} line: what it expects, and the teacher's hint, which may be empty. */
record Check(Expectation expectation, String hint) {
  static final String FAILED = "Check failed";

  private static final Pattern KIND =
      Pattern.compile("(?is)(value|true|text|no +text|pixel|tone) (.+)");
  private static final String HINT_MARK = " -- ";

  static Check parse(String argument) {
    Matcher form = KIND.matcher(withPlainSpaces(argument).strip());
    if (!form.matches()) {
      throw wrong("value, true, text, no text, pixel or tone, and then what to expect");
    }
    String kind = form.group(1).toLowerCase(Locale.ROOT);
    String rest = " " + form.group(2) + " ";
    int mark = markOfHint(rest);
    String subject = (mark < 0 ? rest : rest.substring(0, mark)).strip();
    String hint = mark < 0 ? "" : rest.substring(mark + HINT_MARK.length()).strip();
    return new Check(
        switch (kind) {
          case "value" -> Value.parse(subject);
          case "true" -> Condition.parse(subject);
          case "pixel" -> Pixel.parse(subject);
          case "tone" -> Tone.parse(subject);
          default -> Words.parse(subject, kind.equals("text"));
        },
        hint);
  }

  /** The error for a check that is written wrongly. */
  static Fault wrong(String form) {
    return new Fault("Wrong use of a magic", "Write %expect " + form + ".");
  }

  /** Makes the check, and returns the words beside its tick. */
  String make(Evidence evidence) {
    Verdict verdict;
    try {
      verdict = expectation.judge(evidence);
    } catch (BasicError error) {
      verdict = Verdict.failed(explain(error));
    }
    if (!verdict.holds()) {
      throw failure(verdict.finding());
    }
    return verdict.finding();
  }

  Fault failure(String finding) {
    return new Fault(FAILED, hint.isEmpty() ? finding : finding + "\nHint: " + hint);
  }

  private static String explain(BasicError error) {
    if (error.meaning().equals(FAILED)) {
      return error.getMessage();
    }
    String where = error.place().map(at -> " It is in: " + Excerpt.of(at.text())).orElse("");
    Optional<String> advice = error.hint().map(hint -> " " + hint);
    return "The check met an error: " + error.meaning() + "." + advice.orElse("") + where;
  }

  /** A mark inside a quoted string is part of that string. */
  private static int markOfHint(String text) {
    int first = text.indexOf(HINT_MARK);
    for (int at = first; at >= 0; at = text.indexOf(HINT_MARK, at + 1)) {
      if (text.substring(0, at).chars().filter(c -> c == '"').count() % 2 == 0) {
        return at;
      }
    }
    return first;
  }

  private static String withPlainSpaces(String text) {
    StringBuilder plain = new StringBuilder();
    text.chars().forEach(c -> plain.append(Script.isSpace((char) c) ? ' ' : (char) c));
    return plain.toString();
  }
}
