package tenprint.engine.advice;

import java.util.List;
import java.util.Optional;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.interpreter.Place;

/** What the rules may ask of the BASIC whose code they review. */
public interface Language {
  /** The rules that hold on this machine. */
  List<Rule> rules();

  /** This machine's way to do what other languages do by a word or a sign. */
  Phrasebook phrasebook();

  /**
   * What all spellings of one variable have in common.
   *
   * @param name with an opening bracket after it, if it is an array's
   */
  String identity(String name);

  /** Whether a variable now holds something other than 0 or an empty string. */
  boolean hasValue(String name);

  /** Whether an array or a routine of that name exists. */
  boolean isArray(String name);

  /** A stretch of a line, in the text that the user typed where that is known. */
  Place asTyped(Line line, Span span);

  /** The hint for a line's syntax error, if it has a known cause. */
  Optional<String> syntaxHint(Line line);
}
