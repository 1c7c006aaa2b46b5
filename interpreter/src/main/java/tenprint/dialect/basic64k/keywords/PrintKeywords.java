package tenprint.dialect.basic64k.keywords;

import tenprint.dialect.basic64k.syntax.LineParser;
import tenprint.dialect.basic64k.values.Errors;
import tenprint.dialect.basic64k.values.Numbers;
import tenprint.dialect.basic64k.values.Values;
import tenprint.engine.advice.Warnings;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.Keywords;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Pure;
import tenprint.library.io.PrinterOps;
import tenprint.library.io.StandardPrint;
import tenprint.library.io.StandardPrintOps;
import tenprint.library.strings.Text;

/** PRINT, and what moves or clears its cursor. */
public final class PrintKeywords extends StandardPrint<LineParser> {
  private final Terminal terminal;
  private final Warnings warnings;

  public PrintKeywords(Terminal terminal, Warnings warnings) {
    super(terminal);
    this.terminal = terminal;
    this.warnings = warnings;
  }

  public Keywords keywords() {
    return Keywords.of(StandardPrintOps.keywords(this)).and(PrintKeywordsOps.keywords(this));
  }

  @Override
  protected boolean item(LineParser parser) {
    Expr item = parser.expression();
    Expr text = Values.text(item);
    parser
        .code()
        .emit(
            Values.isString(item)
                ? PrinterOps.print(terminal, text)
                : PrintKeywordsOps.printNumber(this, text));
    return true;
  }

  @Callable
  public void printNumber(String text) {
    if (text.endsWith("inf") || text.endsWith("NaN")) {
      warnings.printedNonNumber(text.strip());
    }
    terminal.print(text.concat(" "));
  }

  @Keyword(
      syntax = "CLS",
      help = "Clears the screen that %screen shows. What a cell has printed stays.",
      example = "CLS\nPRINT \"A CLEAN PAGE\"")
  public void cls() {
    terminal.clear();
  }

  @Keyword(
      syntax = "TAB(column)",
      help =
          "The spaces that reach a column, counted from 0; none if the line is already past"
              + " it. TAB(-n) reaches the next multiple of n.",
      example = "PRINT \"TEA\";TAB(12);2\nPRINT \"BISCUITS\";TAB(12);5")
  @Pure
  public String tab(int target) {
    if (Math.abs(target) > Text.MAX_LENGTH) {
      throw Errors.OVERFLOW.raise();
    }
    return " "
        .repeat(
            target < 0 ? (int) (-target - terminal.column() % target) : terminal.spacesTo(target));
  }

  @Keyword(
      syntax = "POS(x)\nPOS()",
      help = "The column that PRINT has reached, counted from 0. The value of x does not matter.",
      example = "PRINT \"FOUR\";POS(0)")
  @Pure
  public int pos(double ignored) {
    return pos();
  }

  @Pure
  public int pos(Text ignored) {
    return pos();
  }

  @Pure
  public int pos() {
    return Numbers.toInteger((double) terminal.column());
  }
}
