package tenprint.dialect.gwbasic.keywords;

import static tenprint.engine.tree.Exprs.constant;
import static tenprint.engine.tree.Exprs.let;
import static tenprint.engine.tree.Exprs.sequence;

import java.util.ArrayList;
import java.util.List;
import tenprint.dialect.gwbasic.files.Input;
import tenprint.dialect.gwbasic.files.OpenFiles;
import tenprint.dialect.gwbasic.files.OpenFilesOps;
import tenprint.dialect.gwbasic.files.ScreenOutput;
import tenprint.dialect.gwbasic.syntax.LineParser;
import tenprint.dialect.gwbasic.values.DescriptorOps;
import tenprint.dialect.gwbasic.values.Lvalue;
import tenprint.dialect.gwbasic.values.Numeral;
import tenprint.dialect.gwbasic.values.Type;
import tenprint.engine.advice.Warnings;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.Token;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.library.mbf.SoftErrors;
import tenprint.library.strings.Text;
import tenprint.library.strings.TextOps;

/** INPUT and LINE INPUT, from the keyboard or from a file. */
public final class InputKeywords {
  private static final String QUESTION_MARK = "? ";

  private final ScreenOutput screen;
  private final OpenFiles files;
  private final SoftErrors errors;
  private final Warnings warnings;

  public InputKeywords(ScreenOutput screen, OpenFiles files, SoftErrors errors, Warnings warnings) {
    this.screen = screen;
    this.files = files;
    this.errors = errors;
    this.warnings = warnings;
  }

  @Keyword(
      syntax = "INPUT [;] [\"prompt\" ; | ,] variable, ...\nINPUT #file, variable, ...",
      help =
          "Asks for values, with commas between them, and asks again if they do not fit. A comma"
              + " after the prompt leaves out the question mark. With #, it reads them from a file.")
  void input(LineParser parser) {
    if (parser.at("#")) {
      readItems(parser);
      return;
    }
    boolean endsRow = !parser.accept(";");
    String prompt = prompt(parser, QUESTION_MARK);
    List<Lvalue> targets = parser.list(parser::reference);
    Question question =
        new Question(
            screen, errors, warnings, prompt, endsRow, targets.stream().map(Type::of).toList());
    List<Expr> steps = new ArrayList<>(List.of(QuestionOps.ask(question)));
    for (Lvalue target : targets) {
      Expr index = constant(steps.size() - 1);
      Expr value =
          target.type() == Text.class
              ? QuestionOps.string(question, index)
              : QuestionOps.number(question, index);
      steps.add(target.store(parser.convert(value, target.type())));
    }
    parser.emitLast(sequence(steps));
  }

  @Keyword(
      name = "LINE INPUT",
      syntax = "LINE INPUT [;] [\"prompt\";] variable$\nLINE INPUT #file, variable$",
      help = "Asks for a whole line, commas and quotes included. With #, it reads one from a file.",
      example = "10 LINE INPUT \"YOUR ADDRESS: \";A$\n20 PRINT LEN(A$);\"CHARACTERS\"\nRUN")
  void lineInput(LineParser parser) {
    Expr line;
    if (parser.at("#")) {
      line = InputKeywordsOps.readLine(file(parser));
    } else {
      Expr endsRow = constant(!parser.accept(";"));
      line = InputKeywordsOps.askForLine(this, constant(prompt(parser, "")), endsRow);
    }
    parser.code().emit(DescriptorOps.assign(parser.descriptor(), TextOps.of(line)));
  }

  @Callable
  public String askForLine(String prompt, boolean endsRow) {
    screen.write(prompt);
    return screen.readLine(endsRow);
  }

  /** What RANDOMIZE asks when it is given no seed. */
  @Callable
  public int askForSeed() {
    String prompt = "Random number seed (-32768 to 32767)" + QUESTION_MARK;
    Question question = new Question(screen, errors, warnings, prompt, true, List.of(Type.INTEGER));
    question.ask();
    return question.number(0).toInteger();
  }

  @Callable
  public static String readLine(Input file) {
    return file.readLine();
  }

  @Callable
  public static Text readString(Input file) {
    return Text.of(file.readItem(false));
  }

  @Callable
  public Numeral readNumber(Input file, Type type) {
    return Items.read(file.readItem(true), type, errors).number();
  }

  private void readItems(LineParser parser) {
    Expr file = file(parser);
    List<Lvalue> targets = parser.list(parser::reference);
    parser
        .code()
        .emit(
            let(
                file,
                open ->
                    sequence(
                        targets.stream().map(target -> readInto(parser, target, open)).toList())));
  }

  private Expr readInto(LineParser parser, Lvalue target, Expr file) {
    Expr item =
        target.type() == Text.class
            ? InputKeywordsOps.readString(file)
            : InputKeywordsOps.readNumber(this, file, constant(Type.of(target)));
    return target.store(parser.convert(item, target.type()));
  }

  private Expr file(LineParser parser) {
    Expr number = parser.fileNumber();
    parser.expect(",");
    return OpenFilesOps.input(files, number);
  }

  /** The mark is left out if a comma follows the prompt. */
  private static String prompt(LineParser parser, String mark) {
    if (!parser.at(Token.Kind.STRING)) {
      return mark;
    }
    String prompt = parser.take().text();
    if (parser.accept(",")) {
      return prompt;
    }
    parser.expect(";");
    return prompt + mark;
  }
}
