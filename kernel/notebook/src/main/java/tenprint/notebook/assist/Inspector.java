package tenprint.notebook.assist;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.interpreter.Interpreter;
import tenprint.interpreter.Place;
import tenprint.notebook.cell.Magic;
import tenprint.notebook.cell.Magics;
import tenprint.notebook.help.Manual;
import tenprint.notebook.report.Variables;
import tenprint.notebook.source.Script;

/** What Shift-Tab shows: a keyword's or magic's help, a variable's value, or a jump's target. */
public final class Inspector {
  private static final Pattern JUMP =
      Pattern.compile("(?i)(GO ?TO|GO ?SUB|THEN|ELSE|RESTORE|RESUME|RUN|TRAP|LIST)([\\s\\d,]+)");
  private static final Pattern LINE_NUMBER = Pattern.compile("\\d{1,9}");

  private final Interpreter basic;
  private final String code;
  private final Manual manual;

  public Inspector(Interpreter basic, String code) {
    this.basic = basic;
    this.code = code;
    manual = new Manual(basic);
  }

  public Optional<String> inspect(Caret caret) {
    if (caret.isOnMagicLine()) {
      return Script.Call.parse(0, caret.line())
          .flatMap(call -> Magics.named(call.name()))
          .map(Magic::description);
    }
    Optional<String> here =
        caret.isInString() ? Optional.empty() : target(caret).or(() -> word(caret));
    return here.or(() -> enclosingCall(caret));
  }

  private Optional<String> word(Caret caret) {
    String word = caret.word();
    if (word.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(caret.dottedWord())
        .filter(name -> name.contains("."))
        .flatMap(this::bindings)
        .or(() -> caret.pairs().map(manual::page).flatMap(Optional::stream).findFirst())
        .or(() -> manual.page(word))
        .or(() -> bindings(word))
        .or(() -> manual.pageAround(word, caret.column() - caret.wordStart()));
  }

  private Optional<String> bindings(String name) {
    List<String> found = basic.lookUp(name).stream().map(Variables::describe).toList();
    return found.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", found));
  }

  /** The name before the bracket that is still open at the cursor, or else before a space. */
  private Optional<String> enclosingCall(Caret caret) {
    int depth = 0;
    for (int at = caret.column() - 1; at >= 0; at--) {
      char c = caret.line().charAt(at);
      depth += c == ')' ? 1 : c == '(' ? -1 : 0;
      if (depth < 0) {
        return word(caret.at(at));
      }
    }
    return caret.before().endsWith(" ") && !caret.isInString() && caret.word().isEmpty()
        ? word(caret.at(caret.before().stripTrailing().length()))
        : Optional.empty();
  }

  private Optional<String> target(Caret caret) {
    Matcher jump = JUMP.matcher(caret.line());
    while (jump.find()) {
      Matcher number = LINE_NUMBER.matcher(caret.line()).region(jump.start(2), jump.end(2));
      while (number.find()) {
        if (number.start() <= caret.column() && caret.column() <= number.end()) {
          return Optional.of(line(Integer.parseInt(number.group())));
        }
      }
    }
    return Optional.empty();
  }

  /** The cell that is being edited is newer than the stored program. */
  private String line(int number) {
    Pattern start = Pattern.compile("\\s*0*" + number + "(?!\\d)");
    return code.lines()
        .filter(line -> start.matcher(line).lookingAt())
        .reduce((earlier, later) -> later)
        .or(() -> basic.line(number).map(Place::text))
        .map(String::strip)
        .orElse("There is no line " + number + ".");
  }
}
