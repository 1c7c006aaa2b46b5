package tenprint.dialect.mc1000.values;

import tenprint.engine.program.Line;
import tenprint.engine.tree.Formula;

/**
 * A function, as a DEF has defined it.
 *
 * @param time the microseconds that its body takes, apart from the search for its variables
 * @param heading how it is shown to the user
 */
public record Definition(
    Scalar parameter,
    Formula body,
    int time,
    VariableSearch search,
    String heading,
    Source source) {
  /** Where the body starts, and the text that its line had when it was parsed. */
  public record Source(Line line, int offset, String text) {}

  /** The MC1000 reads the body from the program at each call, so a POKE into it counts at once. */
  public Definition current() {
    if (source.text.equals(source.line.text())) {
      return this;
    }
    return source.line.parse().declared(Definition.class).stream()
        .filter(parsed -> parsed.source.offset == source.offset)
        .findFirst()
        .orElse(this);
  }
}
