package tenprint.dialect.meg4.keywords;

import tenprint.dialect.meg4.syntax.Lexer;
import tenprint.dialect.meg4.syntax.LineParser;
import tenprint.dialect.meg4.values.Bytes;
import tenprint.dialect.meg4.values.Errors;
import tenprint.engine.advice.Warnings;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Reference;
import tenprint.machine.meg4.Meg4;
import tenprint.machine.meg4.video.FrontBuffer;
import tenprint.machine.meg4.video.text.Console;

/** The keywords that read a typed line. */
public final class InputKeywords {
  private final Console console;
  private final FrontBuffer frontBuffer;
  private final PrintKeywords print;
  private final Warnings warnings;

  InputKeywords(Meg4 machine, PrintKeywords print, Warnings warnings) {
    this.print = print;
    this.warnings = warnings;
    console = machine.console();
    frontBuffer = machine.frontBuffer();
  }

  @Keyword(
      syntax = "INPUT [prompt]; variable\nINPUT [prompt], variable",
      help =
          "Prints the prompt, with a question mark if a comma follows it, and reads a line into one variable. What is no number counts as 0.",
      example = "INPUT \"Your age\", age%\nPRINT \"Next year:\"; age% + 1")
  void input(LineParser parser) {
    if (!parser.restHas(Lexer::isSeparator)) {
      throw Errors.BAD_COUNT
          .because("INPUT needs a prompt and a separator: INPUT \"Name\", name$")
          .at(parser.statementSoFar());
    }
    Expr prompt =
        Lexer.isSeparator(parser.peek())
            ? Exprs.NOTHING
            : PrintKeywordsOps.write(print, parser.value(String.class));
    Expr mark = parser.at(",") ? print.output("? ") : Exprs.NOTHING;
    parser.expect(parser.at(",") ? "," : ";");
    Reference target = parser.names().target();
    if (parser.at(",")) {
      throw Errors.SYNTAX.because("INPUT reads one variable. Give each its own INPUT.");
    }
    Expr line =
        target.type() == String.class
            ? InputKeywordsOps.gets(this)
            : InputKeywordsOps.numeral(this);
    Expr answer =
        target.type() == String.class
            ? line
            : target.type() == int.class
                ? StringKeywordsOps.atoi(line)
                : StringKeywordsOps.val(line);
    parser.code().emit(Exprs.sequence(prompt, mark, target.store(answer)));
  }

  @Keyword(
      name = "gets$",
      syntax = "gets$()",
      help = "Waits for a typed line, and gives it.",
      example = "word$ = gets$()\nPRINT mblen%(word$)")
  public String gets() {
    frontBuffer.release();
    return Bytes.cut(Bytes.encode(console.gets()));
  }

  /** A line that is about to be read as a number. */
  @Callable
  public String numeral() {
    String line = gets();
    if (!line.isBlank() && line.chars().noneMatch(Chars::isDigit)) {
      warnings.warn(
          "answer",
          "the answer is no number, so it counts as 0. To take any text, end the variable's name in $.");
    }
    return line;
  }
}
