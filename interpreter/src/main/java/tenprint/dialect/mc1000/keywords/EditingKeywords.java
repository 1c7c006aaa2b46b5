package tenprint.dialect.mc1000.keywords;

import static tenprint.engine.tree.Exprs.constant;

import tenprint.dialect.mc1000.syntax.LineParser;
import tenprint.dialect.mc1000.syntax.Tokens;
import tenprint.dialect.mc1000.values.Errors;
import tenprint.engine.basic.Entry;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.program.Line;
import tenprint.engine.program.Position;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.Keywords;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Exprs;
import tenprint.library.editing.LineRange;
import tenprint.library.editing.StandardEditing;
import tenprint.library.editing.StandardEditingOps;

/** The keywords that show and change the program. Each ends the run. */
public final class EditingKeywords extends StandardEditing<LineParser> {
  private static final int AUTO_STEP = 10;
  private static final int LAST_LINE = Character.MAX_VALUE;

  private final NumberedBasic basic;
  private final Terminal terminal;
  private final Runnable restart;

  public EditingKeywords(NumberedBasic basic, Terminal terminal, Runnable restart) {
    super(basic, Errors::of, LAST_LINE);
    this.basic = basic;
    this.terminal = terminal;
    this.restart = restart;
  }

  public Keywords keywords() {
    return Keywords.of(StandardEditingOps.keywords(this))
        .without("DELETE", "RENUM")
        .and(EditingKeywordsOps.keywords(this));
  }

  /** On the MC1000 a missing number is 0, and a last line of 0 means no limit. */
  @Override
  protected LineRange range(LineParser parser) {
    int first = parser.lineNumber();
    return new LineRange(first, orNoLimit(parser.accept("-") ? parser.lineNumber() : first));
  }

  /** The MC1000 lists a token's byte as its keyword even in a string or a remark. */
  @Override
  protected void show(Line line) {
    StringBuilder text = new StringBuilder(line.number() + " ");
    for (char code : line.text().toCharArray()) {
      text.append(Tokens.isToken(code) ? " " + Tokens.word(code) + " " : String.valueOf(code));
    }
    terminal.newLine();
    terminal.print(text.toString());
  }

  @Keyword(
      syntax = "EXIT",
      help = "Starts BASIC again as at power-on. The program is lost.",
      example = "EXIT")
  void exit(LineParser parser) {
    parser.code().emit(EditingKeywordsOps.restart(this));
  }

  @Callable
  public Position restart() {
    restart.run();
    return basic.prompt();
  }

  @Keyword(
      syntax = "AUTO [first [- last]]",
      help =
          "Asks for one line after another, and numbers them in tens. Interrupt it to stop"
              + " sooner. An empty answer deletes that line.",
      example = "%input PRINT \"ONE\"\n%input PRINT \"TWO\"\nAUTO 10-20\nLIST")
  void auto(LineParser parser) {
    int first = parser.atStatementEnd() ? AUTO_STEP : parser.lineNumber();
    int last = parser.accept("-") ? parser.lineNumber() : 0;
    parser.emitLast(
        EditingKeywordsOps.askForLines(this, constant(first), constant(orNoLimit(last))));
  }

  @Callable
  public Position askForLines(int first, int last) {
    for (int number = first; number <= last; number += AUTO_STEP) {
      String answer = terminal.ask(Integer.toString(number));
      if (answer.indexOf(LineEditor.CTRL_C) >= 0) {
        break;
      }
      store(number, answer);
    }
    return basic.prompt();
  }

  @Keyword(
      syntax = "EDIT line",
      help =
          "Asks for keys that change a line: a space keeps a character, D deletes one, S replaces"
              + " one, I inserts, X adds at the end, H cuts the rest, L lists and Q gives up. In a"
              + " notebook it is easier to change the cell.",
      example = "%input X+2\n10 PRINT 1\nEDIT 10\nRUN")
  void edit(LineParser parser) {
    parser
        .code()
        .emit(
            parser.atStatementEnd()
                ? Exprs.NOTHING
                : EditingKeywordsOps.editLine(this, constant(parser.lineNumber())));
  }

  /** The MC1000 reports a missing line as if the error were in it. */
  @Callable
  public Position editLine(int number) {
    Line line = basic.program().line(number);
    if (line == null) {
      throw Errors.LI.raise(Integer.toString(number));
    }
    String text = Tokens.spell(line.text(), "", EditingKeywords::editable);
    new LineEditor(terminal, number + " ", text).edit().ifPresent(edited -> store(number, edited));
    return basic.prompt();
  }

  private static String editable(char code) {
    return code > Byte.MAX_VALUE ? Tokens.raw(String.valueOf(code)) : String.valueOf(code);
  }

  private void store(int number, String typed) {
    basic.store(new Entry(number, Tokens.stored(typed, basic.clock())), Line.Origin.NONE);
  }

  private static int orNoLimit(int last) {
    return last == 0 ? LAST_LINE : last;
  }
}
