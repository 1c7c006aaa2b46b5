package tenprint.dialect.ossint.keywords;

import static tenprint.engine.tree.Exprs.constant;

import java.util.List;
import java.util.function.BinaryOperator;
import tenprint.dialect.ossint.syntax.LineParser;
import tenprint.dialect.ossint.values.Heap;
import tenprint.dialect.ossint.values.Numbers;
import tenprint.engine.basic.Entry;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Position;
import tenprint.engine.program.Renumbering;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.text.ListingReader;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.library.atari.files.Channels;
import tenprint.library.atari.values.Errors;
import tenprint.machine.Teletype;

/** The statements that change the program. */
public final class EditingKeywords {
  private static final int USUAL_STEP = 10;

  /** Stands for a number that was left out. */
  private static final int OMITTED = Integer.MIN_VALUE;

  private final NumberedBasic basic;
  private final Heap heap;
  private final Channels channels;
  private final Listing program;

  EditingKeywords(NumberedBasic basic, Heap heap, Channels channels) {
    this.basic = basic;
    this.heap = heap;
    this.channels = channels;
    program = basic.program();
  }

  @Keyword(
      syntax = "LOMEM address",
      help =
          "Does NEW, and makes BASIC's memory start at the address. What lies below is then yours, from 7424 up.",
      example = "LOMEM 12288\nPRINT FRE(0)")
  void lomem(LineParser parser) {
    parser.code().emit(EditingKeywordsOps.eraseAbove(this, parser.number()));
  }

  @Callable
  public Position eraseAbove(int address) {
    heap.moveBottom(Numbers.unsigned(address));
    basic.erase();
    return basic.prompt();
  }

  @Keyword(
      syntax = "DEL first[,last]",
      help = "Deletes a line, or a range of lines.",
      example = "10 PRINT 1\n20 PRINT 2\n30 PRINT 3\nDEL 10,20\nLIST")
  public void del(int only) {
    del(only, only);
  }

  public void del(int first, int last) {
    program.remove(Errors.lineNumber(first), Errors.lineNumber(last));
    basic.noteEdited();
  }

  @Keyword(
      syntax = "RENUM [start][,step]",
      help =
          "Numbers the lines anew, by tens unless you say otherwise. Jumps follow their lines, unless they are computed.",
      example = "1 GOTO 3\n3 PRINT \"HERE\"\nRENUM 100,5\nLIST")
  void renum(LineParser parser) {
    startAndStep(parser, (start, step) -> EditingKeywordsOps.renumber(this, start, step));
  }

  @Callable
  public Position renumber(int start, int step) {
    Renumbering plan = new Renumbering(program, 0, start == OMITTED ? USUAL_STEP : start, step);
    requireNumbering(start, step, plan.highest());
    plan.apply();
    basic.noteEdited();
    return basic.prompt();
  }

  @Keyword(
      syntax = "NUM [start][,step]",
      help =
          "Offers line numbers, each as a prompt, and stores your answers as lines. It ends at an empty answer, or at a line that exists.",
      example = "%input PRINT \"ONE\"\n%input PRINT \"TWO\"\n%input\nNUM 10\nLIST")
  void num(LineParser parser) {
    startAndStep(parser, (start, step) -> EditingKeywordsOps.offerNumbers(this, start, step));
  }

  @Callable
  public Position offerNumbers(int start, int step) {
    Line last = program.lineBefore(Integer.MAX_VALUE);
    int number = start != OMITTED ? start : USUAL_STEP + (last == null ? 0 : last.number());
    requireNumbering(start, step, number);
    while (program.line(number) == null && offer(number)) {
      number += step;
      requireNumbering(start, step, number);
    }
    return basic.prompt();
  }

  private boolean offer(int number) {
    Teletype teletype = basic.peripherals().teletype();
    channels.endLine();
    teletype.print(number + " ");
    List<ListingReader.Row> answer = ListingReader.rows(teletype.readLine(), 1);
    if (!answer.isEmpty()) {
      basic.store(new Entry(number, answer.get(0).text().stripLeading()), Line.Origin.NONE);
    }
    return !answer.isEmpty();
  }

  private static void startAndStep(LineParser parser, BinaryOperator<Expr> action) {
    Expr start = parser.atStatementEnd() || parser.at(",") ? constant(OMITTED) : parser.number();
    Expr step = parser.at(",") ? parser.nextNumber() : constant(USUAL_STEP);
    parser.code().emit(action.apply(start, step));
  }

  /** A number above 32767 arrives here as a negative one. */
  private static void requireNumbering(int start, int step, long highest) {
    if (step == 0) {
      throw Errors.ZERO_STEP.raise();
    }
    if (start < 0 && start != OMITTED || step < 0 || highest > LineParser.LAST_LINE) {
      throw Errors.NUMBERED_TOO_HIGH.raise();
    }
  }
}
