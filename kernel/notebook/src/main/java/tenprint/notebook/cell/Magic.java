package tenprint.notebook.cell;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import tenprint.machine.Fault;
import tenprint.notebook.source.Script;
import tenprint.notebook.state.Settings;

/**
 * A magic's description and its code. Help, completion and the error for a wrong call come from it.
 *
 * @param usage its name, and its argument if it has one: in brackets if that may be left out
 * @param isSetting whether it acts on the whole cell, wherever it stands
 * @param choices the completions of an argument, given what has been typed of it
 */
public record Magic(
    String usage,
    String meaning,
    boolean isSetting,
    BiConsumer<Cell, Argument> action,
    BiFunction<Session, String, List<String>> choices) {

  /** A magic that runs in order, between the lines above and below it. */
  static Magic step(String usage, String meaning, BiConsumer<Cell, Argument> action) {
    return new Magic(usage, meaning, false, action, (session, typed) -> List.of());
  }

  static Magic setting(String usage, String meaning, BiConsumer<Settings, Argument> action) {
    return new Magic(
        usage,
        meaning,
        true,
        (cell, argument) -> action.accept(cell.settings(), argument),
        (session, typed) -> List.of());
  }

  Magic completing(BiFunction<Session, String, List<String>> choices) {
    return new Magic(usage, meaning, isSetting, action, choices);
  }

  public String name() {
    return usage.split(" ")[0];
  }

  public String description() {
    return usage + "\n\n" + meaning;
  }

  void call(Cell cell, String text) {
    Argument argument = new Argument(this, text);
    if (usage.equals(name()) && !argument.isEmpty()) {
      throw argument.wrong();
    }
    action.accept(cell, argument);
  }

  /**
   * What follows a magic's name.
   *
   * @param verbatim with its spaces, which matter in an answer
   */
  record Argument(Magic magic, String verbatim) {
    boolean isEmpty() {
      return Script.indent(verbatim) == verbatim.length();
    }

    /** The argument without the spaces round it. There must be one. */
    String text() {
      if (isEmpty()) {
        throw wrong();
      }
      int end = verbatim.length();
      while (Script.isSpace(verbatim.charAt(end - 1))) {
        end--;
      }
      return verbatim.substring(Script.indent(verbatim), end);
    }

    /** The argument, if it has the given form. */
    String matching(String pattern) {
      if (!text().matches(pattern)) {
        throw wrong();
      }
      return text();
    }

    Fault wrong() {
      return new Fault("Wrong use of a magic", "Write " + magic.usage + ". " + magic.meaning);
    }
  }
}
