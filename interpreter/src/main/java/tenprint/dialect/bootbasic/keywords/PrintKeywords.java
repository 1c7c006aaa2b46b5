package tenprint.dialect.bootbasic.keywords;

import static tenprint.engine.tree.Exprs.constant;

import tenprint.dialect.bootbasic.advice.NegativeNumbers;
import tenprint.dialect.bootbasic.syntax.LineParser;
import tenprint.dialect.bootbasic.values.Numbers;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.Token;
import tenprint.engine.tree.Callable;
import tenprint.machine.text.TextScreen;

/** Printing. */
public final class PrintKeywords {
  private final TextScreen screen;
  private final NegativeNumbers negatives;

  public PrintKeywords(TextScreen screen, NegativeNumbers negatives) {
    this.screen = screen;
    this.negatives = negatives;
  }

  @Keyword(
      name = "print",
      syntax = "print [number | \"text\"] [;]",
      help = "Prints one number, from 0 to 65535, or one text. A semicolon keeps the line open.",
      example = "print \"6 times 7 is \";\nprint 6*7")
  void print(LineParser parser) {
    boolean holdsLine = false;
    if (parser.at(Token.Kind.STRING)) {
      parser.code().emit(PrintKeywordsOps.write(this, constant(parser.take().text())));
      // After a text, bootBASIC skips no spaces.
      holdsLine = Chars.at(parser.text(), parser.offset()) == ';';
    } else if (!parser.at(Token.Kind.END)) {
      parser.code().emit(PrintKeywordsOps.write(this, parser.expression()));
      holdsLine = parser.at(";");
    }
    if (!holdsLine) {
      parser.code().emit(PrintKeywordsOps.write(this, constant("\n")));
    }
  }

  @Callable
  public void write(String text) {
    screen.print(text);
  }

  @Callable
  public void write(int number) {
    negatives.notePrinted(number);
    screen.print(Numbers.text(number));
  }
}
