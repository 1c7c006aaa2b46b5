package tenprint.dialect.mc1000.keywords;

import static tenprint.engine.tree.Exprs.constant;

import tenprint.dialect.mc1000.memory.MachineCalls;
import tenprint.dialect.mc1000.memory.MachineCallsOps;
import tenprint.dialect.mc1000.syntax.Arithmetic;
import tenprint.dialect.mc1000.syntax.LineParser;
import tenprint.dialect.mc1000.values.Text;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.Token;
import tenprint.engine.tree.Expr;

/** CALL, USR and DEBUG. */
public final class MachineCodeKeywords {

  private final MachineCalls calls;

  public MachineCodeKeywords(MachineCalls calls) {
    this.calls = calls;
  }

  @Keyword(
      name = "CALL",
      syntax = "CALL address",
      help =
          "Runs Z80 machine code until it returns. The address must be plain digits. CALL 49158"
              + " waits for a key, whose code is then PEEK(284).",
      example = "POKE 48896,201:CALL 48896:PRINT \"BACK\"",
      cost = 1_000)
  void subroutine(LineParser parser) {
    parser.code().emit(MachineCallsOps.enter(calls, constant(parser.lineNumber())));
  }

  @Keyword(
      syntax = "USR(value)",
      help =
          "Runs the machine code whose address is in 772 and 773. It finds the value in 959 to"
              + " 962, and what it leaves there is the result.",
      example = "POKE 48896,201:POKE 772,0:POKE 773,191\nPRINT USR(5)",
      cost = 700)
  Expr usr(LineParser parser) {
    parser.expect("(");
    Expr argument = parser.bracketed();
    Expr value = argument.is(Text.class) ? argument : Arithmetic.number(argument);
    int start = parser.peek().start();
    boolean extended = skipExtension(parser);
    Expr line = constant(parser.code().line());
    Expr result =
        MachineCallsOps.function(
            calls, value, line, constant(start), constant(parser.peek().start()));
    return extended ? result : Arithmetic.number(result);
  }

  /**
   * Some routines read on into the statement, as in {@code A$=USR(0) INPUT WAIT}. Only words that
   * BASIC could not go on with are taken to be theirs, each with any brackets after it.
   */
  private static boolean skipExtension(LineParser parser) {
    int start = parser.offset();
    while (parser.at(Token.Kind.KEYWORD) && extendsUsr(parser, parser.offset() > start)) {
      parser.take();
      if (parser.accept("(")) {
        parser.bracketed();
      }
    }
    return parser.offset() > start;
  }

  private static boolean extendsUsr(LineParser parser, boolean extended) {
    String word = parser.peek().text();
    return parser.vocabulary().statement(word) != null && !word.startsWith("GO")
        || extended && parser.vocabulary().function(word) != null;
  }

  @Keyword(
      syntax = "DEBUG",
      help =
          "Starts the machine-code monitor, whose numbers are hexadecimal: D dumps memory, F fills"
              + " it, M moves it, S sets a byte, G runs code, X shows the registers, Q quits.",
      example = "%input FBF00,BF07,2A\n%input DBF00,BF0F\n%input Q\nDEBUG")
  void debug(LineParser parser) {
    parser.code().emit(MachineCallsOps.monitor(calls));
  }
}
