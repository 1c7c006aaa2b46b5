package tenprint.notebook.source;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tenprint.interpreter.Interpreter;
import tenprint.interpreter.Source;

/** The unnumbered loops of a cell, which a magic must not split. Lines are indexed from 0. */
public final class Loops {
  private final Script script;
  private final Interpreter basic;
  private NavigableMap<Integer, Integer> lastRowByFirst;

  public Loops(Script script, Interpreter basic) {
    this.script = script;
    this.basic = basic;
  }

  /**
   * The first line of the outermost loop round a line, if there is one.
   *
   * @param from the first line of BASIC that has yet to run
   */
  public OptionalInt startAround(int index, int from) {
    if (from > index || index >= script.endOfBasic()) {
      return OptionalInt.empty();
    }
    if (lastRowByFirst == null) {
      String rest = script.basic(from, script.lines().size());
      lastRowByFirst = new TreeMap<>(basic.loops(new Source("", from, rest)));
    }
    Map.Entry<Integer, Integer> loop = lastRowByFirst.floorEntry(index);
    return loop != null && loop.getValue() > index
        ? OptionalInt.of(loop.getKey())
        : OptionalInt.empty();
  }

  /**
   * The index after the loop or block round a line, or else the line's own.
   *
   * @param from the first line of BASIC that has yet to run
   */
  public int endAround(int index, int from) {
    if (from > index) {
      return from;
    }
    return IntStream.rangeClosed(index, script.endOfBasic())
        .filter(end -> basic.isComplete(script.basic(from, end)))
        .findFirst()
        .orElse(index);
  }
}
