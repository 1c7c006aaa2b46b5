package tenprint.interpreter.mc1000;

import static tenprint.interpreter.tree.Exprs.call;
import static tenprint.interpreter.tree.Exprs.constant;

import java.util.ArrayDeque;
import java.util.Deque;
import tenprint.interpreter.program.Target;
import tenprint.interpreter.syntax.Keyword;
import tenprint.interpreter.syntax.Token;
import tenprint.interpreter.tree.Expr;
import tenprint.interpreter.tree.Exprs;
import tenprint.interpreter.tree.Reference;

/** INPUT. */
final class Input {
  private final Mc1000Basic basic;
  private final Output output;
  private final Deque<Field> fields = new ArrayDeque<>();
  private Field last;

  Input(Mc1000Basic basic) {
    this.basic = basic;
    output = basic.output();
  }

  @Keyword(
      syntax = "INPUT [\"question\";] variable, ...",
      help =
          "Asks for values, which are typed with commas between. An empty answer leaves the"
              + " variables as they were. It works only in a numbered line.",
      example = "10 INPUT \"HOW MANY\";N\n20 PRINT \"TWICE THAT IS\";2*N\nRUN")
  void input(Mc1000Parser parser) {
    if (!parser.code().line().isNumbered()) {
      throw Errors.DI.raise().withHint("Give the INPUT a line number, and then RUN.");
    }
    String question = "";
    if (parser.at(Token.Kind.STRING)) {
      question = parser.take().text();
      parser.expect(";");
    }
    Target.Label done = new Target.Label();
    parser.code().jumpUnless(call(this, "ask", constant(question + "? ")), done);
    do {
      take(parser, parser.reference(), done);
    } while (parser.accept(","));
    parser.code().emit(call(this, "finish"));
    parser.code().place(done);
  }

  private void take(Mc1000Parser parser, Reference target, Target done) {
    boolean isNumber = target.type() == double.class;
    parser.code().jumpUnless(call(this, "advance"), done);
    Expr store = target.store(call(this, isNumber ? "number" : "string"));
    parser.code().emit(Exprs.sequence(store, call(this, "check", constant(isNumber))));
  }

  /** Tells whether anything was typed. */
  boolean ask(String prompt) {
    String answer = output.ask(prompt);
    fields.clear();
    fields.addAll(Field.split(null, answer, 0));
    return !answer.isEmpty();
  }

  boolean advance() {
    boolean answered = !fields.isEmpty() || ask("?? ");
    last = fields.poll();
    return answered;
  }

  double number() {
    return last.number();
  }

  Text string() {
    return last.string(basic.variables().strings());
  }

  /** The MC1000 never asks again. */
  void check(boolean isNumber) {
    if (last.hasJunk(isNumber)) {
      throw Errors.SN
          .raise()
          .withHint(
              isNumber
                  ? "The answer was not a number. To take any text, end the variable's name in $."
                  : "The answer went on after its closing quote.");
    }
  }

  void finish() {
    if (last.end() < last.text().length()) {
      output.print("?IGNOROU EXTRA");
      output.newLine();
    }
  }
}
