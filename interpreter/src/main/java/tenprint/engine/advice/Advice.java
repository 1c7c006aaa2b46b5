package tenprint.engine.advice;

import java.util.List;

/** A dialect's own part in warnings and hints. The defaults give hints, and no warnings. */
public interface Advice {
  /** The language's name, as the subject of a sentence. */
  default String title() {
    return "This BASIC";
  }

  /** The rules that hold on this machine. Where two apply to a line, the earlier is heard. */
  default List<Rule> rules() {
    return List.of();
  }

  /** Its own rows of the {@link Phrasebook}. */
  default String phrases() {
    return "";
  }

  /**
   * What all spellings of one variable have in common.
   *
   * @param name with an opening bracket after it, if it is an array's
   */
  default String identity(String name) {
    return name;
  }
}
