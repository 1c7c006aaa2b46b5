package tenprint.dialect.mc1000.keywords;

import static tenprint.engine.tree.Exprs.constant;
import static tenprint.machine.mc1000.board.SystemVariables.STACK_TOP;
import static tenprint.machine.mc1000.board.SystemVariables.STRINGS_TOP;

import tenprint.dialect.mc1000.syntax.Arithmetic;
import tenprint.dialect.mc1000.syntax.LineParser;
import tenprint.dialect.mc1000.values.Errors;
import tenprint.dialect.mc1000.values.Name;
import tenprint.dialect.mc1000.values.ScalarOps;
import tenprint.dialect.mc1000.values.StringSpace;
import tenprint.dialect.mc1000.values.Text;
import tenprint.dialect.mc1000.values.Variables;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.Keywords;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.library.flow.StandardRun;
import tenprint.library.flow.StandardRunOps;
import tenprint.library.variables.StandardArrayOps;
import tenprint.library.variables.StandardVariables;
import tenprint.library.variables.StandardVariablesOps;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.mc1000.board.Memory;

/** The keywords that make variables and arrays, and that share out their memory. */
public final class VariableKeywords extends StandardVariables<LineParser> {

  /** What the MC1000 has on its stack when it works out FRE for a PRINT. */
  private static final int FRE_STACK_BYTES = 16;

  private static final int LEAST_FREE = 40;

  private final Variables variables;
  private final Memory memory;
  private final Clock clock;
  private final StandardRun<?> run;

  public VariableKeywords(Variables variables, Memory memory, Clock clock, StandardRun<?> run) {
    this.variables = variables;
    this.memory = memory;
    this.clock = clock;
    this.run = run;
  }

  public Keywords keywords() {
    return Keywords.of(StandardVariablesOps.keywords(this))
        .without("SWAP")
        .and(VariableKeywordsOps.keywords(this))
        .help(
            "LET",
            "Gives a variable a value; the word LET may be left out. Only the first two letters of a"
                + " name count, and a string's name ends in $.")
        .example("LET", "LET A=6\nN$=\"ANA\"\nPRINT N$;A");
  }

  @Keyword
  void dim(LineParser parser) {
    do {
      Name name = parser.name();
      parser
          .code()
          .emit(
              parser.at("(")
                  ? StandardArrayOps.dimension(
                      parser.array(name), Exprs.newArray(int.class, parser.subscripts()))
                  : ScalarOps.create(parser.scalar(name)));
    } while (parser.accept(","));
  }

  @Keyword(
      syntax = "CLEAR [string space [, top]]",
      help =
          "Erases all variables. It can also set how many bytes strings may take, 512 at first,"
              + " and the highest address that BASIC may use.",
      example = "CLEAR 2000\nPRINT FRE(\"\")")
  void clear(LineParser parser) {
    if (parser.atStatementEnd()) {
      parser.code().emit(StandardRunOps.clear(run));
      return;
    }
    Expr size = Arithmetic.index(parser.expression());
    Expr top =
        parser.accept(",")
            ? Arithmetic.index(parser.expression())
            : VariableKeywordsOps.stringsTop(this);
    parser.emitLast(VariableKeywordsOps.reserve(this, size, top));
  }

  @Callable
  public int stringsTop() {
    return memory.getWord(STRINGS_TOP);
  }

  @Callable
  public void reserve(int size, int top) {
    if (top >= Memory.ROM) {
      throw new Fault("No memory there", "CLEAR's top is " + top + ", but RAM ends at 49151.");
    }
    if (top - size <= variables.start() + LEAST_FREE) {
      throw Errors.FM.because("That would leave no room for the program.");
    }
    memory.setWord(STRINGS_TOP, top);
    memory.setWord(STACK_TOP, top - size);
    run.clear();
  }

  @Keyword(
      syntax = "FRE(0)\nFRE(\"\")",
      help = "How many bytes are free: for the program and its variables, or for strings.",
      example = "PRINT FRE(0);FRE(\"\")")
  Expr fre(LineParser parser) {
    parser.expect("(");
    Expr argument = parser.bracketed();
    return argument.is(Text.class)
        ? VariableKeywordsOps.freeForStrings(this, argument)
        : VariableKeywordsOps.free(
            this, Arithmetic.number(argument), constant(parser.stackBytes()));
  }

  @Callable
  public double freeForStrings(Text ignored) {
    StringSpace strings = variables.strings();
    strings.release(ignored);
    strings.collectGarbage();
    clock.spend(strings.collector().takeTime());
    return strings.free();
  }

  @Callable
  public double free(double ignored, int stackBytes) {
    return variables.free() - FRE_STACK_BYTES - stackBytes;
  }
}
