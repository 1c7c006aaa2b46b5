package tenprint.notebook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.interpreter.Interpreter;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Language;
import tenprint.notebook.help.Manual;
import tenprint.notebook.report.Notes;

/** The words {@code exit} and {@code quit}, with which people leave {@code jupyter console}. */
final class ConsoleExit {
  private static final String WORD = "(?i)\\s*(exit|quit)(\\(\\))?\\s*";

  private ConsoleExit() {}

  /**
   * Has the console leave, unless the machine has its own meaning for the word.
   *
   * @return whether there is nothing left to run
   */
  static boolean handle(Language.Code code, Interpreter basic, Frontend frontend) {
    // A console can prompt, and sends no cell ids.
    if (code.cellId().isPresent() || !frontend.canAsk()) {
      return false;
    }
    Matcher typed = Pattern.compile(WORD).matcher(code.text());
    if (!typed.matches()) {
      return false;
    }
    String word = typed.group(1);
    if (new Manual(basic).page(word).isEmpty() && basic.lookUp(word).isEmpty()) {
      frontend.askToExit();
      return true;
    }
    frontend.show(
        Notes.bundle("On this machine " + word + " is BASIC. To leave the console, press Ctrl-D."));
    return false;
  }
}
