package tenprint.interpreter.mc1000;

import static tenprint.interpreter.tree.Exprs.call;
import static tenprint.interpreter.tree.Exprs.constant;
import static tenprint.machine.mc1000.SystemVariables.DATA_POINTER;

import java.util.List;
import tenprint.interpreter.error.Failure;
import tenprint.interpreter.program.Line;
import tenprint.interpreter.program.LineTarget;
import tenprint.interpreter.program.Stmt;
import tenprint.interpreter.runtime.DataReader;
import tenprint.interpreter.syntax.Keyword;
import tenprint.interpreter.tree.Expr;
import tenprint.interpreter.tree.Exprs;
import tenprint.interpreter.tree.Reference;

/** DATA, READ and RESTORE, and the pointer that programs save and put back. */
final class Data {
  private final Mc1000Basic basic;
  private final DataReader<Field> reader;
  private Field last;

  /** Where reading starts, until a field has been read. */
  private int firstLine;

  /** Whether a program has written the pointer since it was last used. */
  private boolean poked;

  Data(Mc1000Basic basic) {
    this.basic = basic;
    reader = new DataReader<>(basic.program(), Data::fields);
  }

  @Keyword(
      syntax = "DATA value, ...",
      help = "Holds values for READ. A string needs quotes only if it has a comma or a colon.",
      example = "10 READ N$,A\n20 PRINT N$;\" IS\";A\n30 DATA ANA,12\nRUN")
  void data(Mc1000Parser parser) {
    parser.skipStatement();
    parser.code().emit(Stmt.NOTHING);
  }

  @Keyword(
      syntax = "READ variable, ...",
      help = "Gives each variable the next value from the program's DATA statements.",
      example = "10 FOR I=1 TO 3:READ A:PRINT A*A:NEXT\n20 DATA 2,5,9\nRUN",
      cost = 1_500)
  void read(Mc1000Parser parser) {
    do {
      Reference target = parser.reference();
      boolean isNumber = target.type() == double.class;
      Expr store = target.store(call(this, isNumber ? "number" : "string"));
      parser.code().emit(Exprs.sequence(store, call(this, "check", constant(isNumber))));
    } while (parser.accept(","));
  }

  double number() {
    return next().number();
  }

  Text string() {
    return next().string(basic.variables().strings());
  }

  /** The MC1000 blames the DATA's line. */
  void check(boolean isNumber) {
    if (last.hasJunk(isNumber)) {
      String hint = "READ wanted a " + (isNumber ? "number" : "string") + " here.";
      basic.executor().moveTo(last.line().start());
      throw Errors.SN.raise().at(last.span()).withHint(hint);
    }
  }

  @Keyword(
      syntax = "RESTORE [line]",
      help = "Makes READ start again from the first DATA, or from the DATA at or after a line.",
      example = "10 READ A:RESTORE:READ B\n20 PRINT A;B\n30 DATA 7,8\nRUN")
  void restore(Mc1000Parser parser) {
    parser
        .code()
        .emit(
            parser.atStatementEnd()
                ? call(this, "rewind", constant(0))
                : call(this, "rewind", constant(parser.lineTarget())));
  }

  void rewind(LineTarget target) {
    rewind(target.start().line().number());
  }

  void rewind(int lineNumber) {
    reader.restore(lineNumber);
    firstLine = lineNumber;
    last = null;
    poked = false;
  }

  /** Puts the pointer in memory: the address of the byte before what will be read next. */
  void publish() {
    if (!poked) {
      ProgramImage image = basic.image().program();
      int address =
          last == null
              ? image.addressOf(firstLine) - 1
              : image.textAddress(last.line()) + last.end();
      basic.memory().setWord(DATA_POINTER, address);
    }
  }

  void notePoked() {
    poked = true;
  }

  private Field next() {
    if (poked) {
      seek(basic.memory().getWord(DATA_POINTER));
    }
    last = reader.next().orElseThrow(Data::exhausted);
    return last;
  }

  private void seek(int address) {
    ProgramImage image = basic.image().program();
    Line line = image.lineAt(address);
    rewind(line == null ? 0 : line.number());
    if (line != null) {
      int offset = address - image.textAddress(line);
      long passed = fields(line).stream().filter(field -> field.end() <= offset).count();
      reader.seek(line.number(), (int) passed);
    }
  }

  private static List<Field> fields(Line line) {
    return line.text().indexOf(Tokens.DATA) < 0 ? List.of() : line.parse().declared(Field.class);
  }

  private static Failure exhausted() {
    return Errors.FD.raise().withHint("READ has used every value. Add DATA, or RESTORE first.");
  }
}
