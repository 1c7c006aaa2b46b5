package tenprint.dialect.gwbasic.keywords;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tenprint.dialect.gwbasic.files.ScreenOutput;
import tenprint.dialect.gwbasic.values.Numeral;
import tenprint.dialect.gwbasic.values.Type;
import tenprint.engine.advice.Warnings;
import tenprint.engine.error.Failure;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;
import tenprint.library.io.Field;
import tenprint.library.mbf.SoftErrors;
import tenprint.library.strings.Text;

/** One INPUT from the keyboard. No variable changes until the whole answer fits. */
public final class Question {
  private final ScreenOutput screen;
  private final SoftErrors errors;
  private final Warnings warnings;
  private final String prompt;
  private final boolean endsRow;
  private final List<Type> types;
  private final List<Object> values = new ArrayList<>();

  Question(
      ScreenOutput screen,
      SoftErrors errors,
      Warnings warnings,
      String prompt,
      boolean endsRow,
      List<Type> types) {
    this.screen = screen;
    this.errors = errors;
    this.warnings = warnings;
    this.prompt = prompt;
    this.endsRow = endsRow;
    this.types = types;
  }

  @Callable
  public void ask() {
    screen.write(prompt);
    for (List<Field> fields = answer(); !accepts(fields); fields = answer()) {
      warnings.refusedAnswer(types.size(), fields.size());
      screen.write("?Redo from start");
      screen.newLine();
      screen.write(prompt);
    }
  }

  @Callable
  @Pure
  public Text string(int index) {
    return Text.of((String) values.get(index));
  }

  @Callable
  @Pure
  public Numeral number(int index) {
    return (Numeral) values.get(index);
  }

  private List<Field> answer() {
    return Field.split(null, screen.readLine(endsRow), 0, ",");
  }

  private boolean accepts(List<Field> fields) {
    values.clear();
    try {
      for (int i = 0; i < types.size() && fields.size() == types.size(); i++) {
        valueOf(fields.get(i), types.get(i)).ifPresent(values::add);
      }
    } catch (Failure overflow) {
      screen.warn(overflow.code().meaning());
    }
    return values.size() == types.size();
  }

  private Optional<?> valueOf(Field field, Type type) {
    if (type == Type.STRING) {
      return Items.string(field);
    }
    Optional<Numeral> number = Items.number(field, type, errors);
    return type == Type.INTEGER ? number.map(Numeral::toInteger).map(Numeral::ofInteger) : number;
  }
}
