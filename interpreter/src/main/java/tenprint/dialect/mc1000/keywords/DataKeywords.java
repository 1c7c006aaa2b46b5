package tenprint.dialect.mc1000.keywords;

import static tenprint.engine.tree.Exprs.constant;
import static tenprint.machine.mc1000.board.SystemVariables.DATA_POINTER;

import java.util.List;
import tenprint.dialect.mc1000.memory.ProgramImage;
import tenprint.dialect.mc1000.syntax.LineParser;
import tenprint.dialect.mc1000.syntax.LineSearch;
import tenprint.dialect.mc1000.syntax.Tokens;
import tenprint.dialect.mc1000.values.Errors;
import tenprint.dialect.mc1000.values.StringSpace;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.LineTarget;
import tenprint.engine.syntax.Keywords;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Pure;
import tenprint.engine.tree.Reference;
import tenprint.library.io.Field;
import tenprint.library.io.StandardData;
import tenprint.library.io.StandardDataOps;
import tenprint.machine.mc1000.board.Memory;

/** DATA, READ and RESTORE, and the pointer that programs save and put back. */
public final class DataKeywords extends StandardData<LineParser, Field> {
  private final NumberedBasic basic;
  private final Memory memory;
  private final ProgramImage image;
  private final LineSearch lineSearch;
  private final FieldReader values;

  /** The last field of the last READ that was completed, or null. */
  private Field last;

  /** Where reading starts, until a field has been read. */
  private int firstLine;

  /** Whether a program has written the pointer since it was last used. */
  private boolean poked;

  public DataKeywords(
      NumberedBasic basic,
      Memory memory,
      ProgramImage image,
      StringSpace strings,
      LineSearch lineSearch) {
    super(basic.program(), DataKeywords::fields, Errors::of);
    this.basic = basic;
    this.memory = memory;
    this.image = image;
    this.lineSearch = lineSearch;
    values = new FieldReader(strings, this::next, this::junk);
  }

  public Keywords keywords() {
    return Keywords.of(StandardDataOps.keywords(this)).cost(1_500, "READ");
  }

  @Override
  protected Expr readInto(Reference target) {
    return values.readInto(target);
  }

  @Override
  protected void read(LineParser parser) {
    super.read(parser);
    parser.code().emit(DataKeywordsOps.complete(this));
  }

  @Override
  protected void restore(LineParser parser) {
    if (parser.atStatementEnd()) {
      super.restore(parser);
    } else {
      parser.code().emit(DataKeywordsOps.search(this, constant(parser.target())));
    }
  }

  /** Unlike a jump, RESTORE always searches from the first line. */
  @Callable
  public void search(LineTarget target) {
    rewind(target);
    basic.clock().spend(lineSearch.timeFromStart(target.number()));
  }

  private Field next() {
    if (poked) {
      seek(memory.getWord(DATA_POINTER));
    }
    return nextItem();
  }

  /** The MC1000 reports the error in the DATA's line, not the READ's. */
  private Failure junk(Field field, boolean isNumber) {
    basic.executor().moveTo(field.line().start());
    String hint = "READ wanted a " + (isNumber ? "number" : "string") + " here.";
    return Errors.SN.raise().at(field.span()).withHint(hint);
  }

  @Callable
  @Pure
  public void complete() {
    last = values.current();
  }

  /**
   * Puts the pointer back after an error, since on the MC1000 a READ that fails does not move it.
   */
  public void undoUnfinishedRead() {
    if (last == null) {
      reader().restore(firstLine);
    } else {
      seek(last.line(), last.end());
    }
  }

  @Override
  public void rewind(int lineNumber) {
    super.rewind(lineNumber);
    firstLine = lineNumber;
    last = null;
    poked = false;
  }

  /** Puts the pointer in memory: the address of the byte before what will be read next. */
  public void publish() {
    if (!poked) {

      int address =
          last == null
              ? image.addressOf(firstLine) - 1
              : image.textAddress(last.line()) + last.end();
      memory.setWord(DATA_POINTER, address);
    }
  }

  public void notePoked() {
    poked = true;
  }

  private void seek(int address) {

    Line line = image.lineAt(address);
    rewind(0);
    if (line != null) {
      int offset = address - image.textAddress(line);
      last = new Field(line, line.text(), offset, offset);
      seek(line, offset);
    }
  }

  private void seek(Line line, int offset) {
    long passed = fields(line).stream().filter(field -> field.end() <= offset).count();
    reader().seek(line.number(), (int) passed);
  }

  private static List<Field> fields(Line line) {
    return line.text().indexOf(Tokens.DATA) < 0 ? List.of() : line.parse().declared(Field.class);
  }
}
