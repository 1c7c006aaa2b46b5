package tenprint.dialect.basic64k.keywords;

import static tenprint.engine.tree.Exprs.constant;
import static tenprint.engine.tree.Exprs.sequence;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import tenprint.dialect.basic64k.syntax.LineParser;
import tenprint.dialect.basic64k.values.Errors;
import tenprint.dialect.basic64k.values.NumberText;
import tenprint.engine.advice.Warnings;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.Executor;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.Token;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Formula;
import tenprint.engine.tree.Reference;
import tenprint.library.strings.Text;
import tenprint.machine.Key;
import tenprint.machine.Keyboard;

/** INKEY$, and INPUT, which asks again until every field of the answer has been stored. */
public final class InputKeywords {

  /** As on a PC, these keys give CHR$(0) and then a letter. */
  private static final Map<String, String> SCAN_CODES =
      Map.of(
          "UP", "H", "DOWN", "P", "LEFT", "K", "RIGHT", "M", "DELETE", "S", "INSERT", "R", "HOME",
          "G", "END", "O", "PGUP", "I", "PGDN", "Q");

  private final Terminal terminal;
  private final Keyboard keyboard;
  private final Executor executor;
  private final Warnings warnings;
  private final Deque<String> fields = new ArrayDeque<>();

  /** What an INPUT statement asks, and the code that stores its fields. */
  public record Question(String prompt, boolean capitals, int fieldCount, Formula stores) {}

  public InputKeywords(Terminal terminal, Keyboard keyboard, Executor executor, Warnings warnings) {
    this.keyboard = keyboard;
    this.terminal = terminal;
    this.executor = executor;
    this.warnings = warnings;
  }

  @Keyword(
      syntax = "INPUT [,] [\"prompt\";] variable, ...",
      help =
          "Asks for values, with commas between them, and asks again if they do not fit."
              + " Letters become capitals unless a comma follows the word INPUT.")
  void input(LineParser parser) {
    boolean capitals = !parser.accept(",");
    String prompt = prompt(parser) + "? ";
    List<Expr> stores = parser.list(() -> store(parser.reference()));
    Question question =
        new Question(prompt, capitals, stores.size(), executor.formula(sequence(stores)));
    parser.code().emit(InputKeywordsOps.ask(this, constant(question)));
  }

  @Callable
  public void ask(Question question) {
    while (true) {
      split(terminal.ask(question.prompt()), question);
      int given = fields.size();
      if (given == question.fieldCount() && accepts(question)) {
        return;
      }
      terminal.print("?REDO FROM START\n");
      warnings.refusedAnswer(question.fieldCount(), given);
    }
  }

  @Callable
  public Text nextText() {
    String field = fields.remove().strip();
    boolean quoted = field.length() >= 2 && field.startsWith("\"") && field.endsWith("\"");
    return Text.of(quoted ? field.substring(1, field.length() - 1) : field);
  }

  @Callable
  public double nextNumber() {
    String field = fields.remove();
    return field.isBlank()
        ? 0
        : NumberText.parse(field).orElseThrow(Errors.TYPE_MISMATCH::raise).number();
  }

  private static String prompt(LineParser parser) {
    if (!parser.at(Token.Kind.STRING)) {
      return "";
    }
    String prompt = parser.take().text();
    if (!parser.atStatementEnd() && !parser.accept(";")) {
      throw parser.expected(";").withHint("Put a semicolon between the prompt and the variable.");
    }
    return prompt;
  }

  private Expr store(Reference target) {
    return target.store(
        target.type() == Text.class
            ? InputKeywordsOps.nextText(this)
            : InputKeywordsOps.nextNumber(this));
  }

  private boolean accepts(Question question) {
    Position statement = executor.position();
    try {
      question.stores().run();
      return true;
    } catch (Failure unfit) {
      executor.moveTo(statement);
      return false;
    }
  }

  /** A lone variable takes the whole answer, commas and all. */
  private void split(String answer, Question question) {
    fields.clear();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    for (char c : answer.toCharArray()) {
      quoted ^= c == '"';
      if (c == ',' && !quoted && question.fieldCount() > 1) {
        fields.add(field.toString());
        field.setLength(0);
      } else {
        field.append(question.capitals() ? Chars.capital(c) : c);
      }
    }
    fields.add(field.toString());
  }

  @Keyword(
      name = "INKEY$",
      syntax = "INKEY$",
      help =
          "The key that was pressed, or \"\" if none was. It does not wait. In a notebook,"
              + " keys come from %keys or %play.",
      example = "K$=INKEY$\nIF K$=\"\" THEN PRINT \"NO KEY\" ELSE PRINT K$")
  public String inkey() {
    return keyboard.take().map(InputKeywords::text).orElse("");
  }

  private static String text(Key key) {
    if (SCAN_CODES.containsKey(key.name())) {
      return "\0" + SCAN_CODES.get(key.name());
    }
    return key.character() < 0 ? "" : Character.toString(key.character());
  }
}
