package tenprint.dialect.meg4.keywords;

import static tenprint.engine.tree.Exprs.constant;

import tenprint.dialect.meg4.syntax.LineParser;
import tenprint.dialect.meg4.values.Bytes;
import tenprint.dialect.meg4.values.NumberText;
import tenprint.engine.advice.Warnings;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.PrintList;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.machine.meg4.video.text.Console;

/** The keywords that print and format text. */
public final class PrintKeywords {
  private final Console console;
  private final Warnings warnings;

  PrintKeywords(Console console, Warnings warnings) {
    this.console = console;
    this.warnings = warnings;
  }

  @Keyword(
      syntax = "PRINT [value] [; or , value] ... [; or ,]",
      help =
          "Prints strings and numbers, with a space before each number. A comma moves on to the next tab stop. A separator at the end keeps the line open.",
      example = "PRINT \"Six sevens are\"; 6 * 7")
  void print(LineParser parser) {
    new PrintList(output("\t"), output("\n"), true)
        .parse(
            parser,
            () -> {
              parser.code().emit(PrintKeywordsOps.write(this, parser.expecting(float.class)));
              return true;
            });
  }

  @Keyword(
      name = "printf",
      syntax = "printf(\"format\", value, ...)",
      help =
          "Prints the format, with a value for each field: %d decimal, %u unsigned, %x or %X hex, %o octal, %b binary, %p an address, %c a character, %s a string, %f a float. %5d and %05d pad to five places, %.6f has six significant digits, and \\n ends the line.",
      example = "printf(\"%s has %03d points\\n\", \"Ada\", 7)")
  void printf(LineParser parser) {
    parser.code().emit(PrintKeywordsOps.write(this, parser.names().arguments().formatted()));
  }

  @Keyword(
      name = "sprintf$",
      syntax = "sprintf$(\"format\", value, ...)",
      help = "The text that printf would print. It is also the way to join strings.",
      example = "both$ = sprintf$(\"%s%s\", \"rain\", \"bow\")\nPRINT both$")
  Expr sprintf(LineParser parser) {
    return parser.names().arguments().formatted();
  }

  @Keyword(
      name = "trace",
      syntax = "trace(\"format\", value, ...)",
      help = "Like printf, but writes a line to a log of its own, and leaves the screen alone.",
      example = "trace(\"x is %f\", 1.5)")
  void trace(LineParser parser) {
    parser.code().emit(PrintKeywordsOps.log(this, parser.names().arguments().formatted()));
  }

  @Keyword(
      name = "putc",
      syntax = "putc(character)",
      help = "Prints one character, given as up to four UTF-8 bytes with the first one lowest.",
      example = "putc(65)")
  public void putc(int character) {
    console.putc(character);
  }

  @Callable
  public void write(String bytes) {
    console.print(Bytes.decode(bytes));
  }

  @Callable
  public void write(int number) {
    console.print(" " + number);
  }

  @Callable
  public void write(float number) {
    String text = NumberText.text(number, NumberText.PRINTED_DIGITS);
    if (!Float.isFinite(number)) {
      warnings.printedNonNumber(text);
    }
    console.print(" " + text);
  }

  @Callable
  public void log(String bytes) {
    console.trace(Bytes.decode(bytes));
  }

  Expr output(String text) {
    return PrintKeywordsOps.write(this, constant(text));
  }
}
