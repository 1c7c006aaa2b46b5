package tenprint.dialect.meg4.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import tenprint.dialect.meg4.runtime.Calls;
import tenprint.dialect.meg4.runtime.Globals;
import tenprint.dialect.meg4.syntax.Cell;
import tenprint.dialect.meg4.syntax.LineParser;
import tenprint.dialect.meg4.syntax.Outline;
import tenprint.dialect.meg4.syntax.Scope;
import tenprint.dialect.meg4.values.StringBuffers;
import tenprint.engine.advice.hints.MistakeHints;
import tenprint.engine.basic.Basic;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.engine.syntax.Vocabulary;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Place;
import tenprint.interpreter.Source;

/** Compiles cells, which changes nothing in the machine. */
public final class CellCompiler {
  private final Basic basic;
  private final Vocabulary vocabulary;
  private final Supplier<Listing> listings;
  private final Globals globals;
  private final Calls calls;
  private final StringBuffers buffers;
  private Cell compiling;

  /**
   * @param listings makes empty listings, whose lines the engine parses with {@link #parser}
   */
  public CellCompiler(
      Basic basic,
      Vocabulary vocabulary,
      Supplier<Listing> listings,
      Globals globals,
      Calls calls,
      StringBuffers buffers) {
    this.basic = basic;
    this.vocabulary = vocabulary;
    this.listings = listings;
    this.globals = globals;
    this.calls = calls;
    this.buffers = buffers;
  }

  /** Compiles a cell that sees the given globals, or throws its first error. */
  public Cell compile(Source source, Globals earlier) {
    try {
      return parse(source, earlier);
    } catch (BasicError error) {
      throw explained(error, source, changed -> parse(changed, earlier));
    }
  }

  /** A repair that compiles explains most. A name that is nearly right comes next, then a habit. */
  private BasicError explained(BasicError error, Source source, Consumer<Source> retry) {
    Place place = error.place().orElse(null);
    if (place == null) {
      return error;
    }
    MistakeHints mistakes =
        new MistakeHints(basic.language(), place, text -> mends(source, place, text, retry));
    Optional<String> repair = mistakes.repair();
    Optional<String> hint =
        repair
            .or(() -> error.hint().filter(own -> own.matches("Did you mean \\S+\\?.*")))
            .or(mistakes::guess)
            .or(error::hint);
    BasicError hinted =
        new BasicError(error.getMessage(), error.meaning(), place, hint.orElse(null));
    return repair.isPresent()
        ? hinted
        : new PasteHints(source, retry, basic.clock()).explain(hinted);
  }

  /** Whether the cell compiles past an error's row when that row has another text. */
  private static boolean mends(Source source, Place error, String text, Consumer<Source> compiler) {
    List<String> rows = new ArrayList<>(source.text().lines().toList());
    int index = error.row() - source.firstRow();
    if (source.text().length() > PasteHints.LONGEST_TRIED || index < 0 || index >= rows.size()) {
      return false;
    }
    rows.set(index, text);
    try {
      compiler.accept(new Source(source.origin(), source.firstRow(), String.join("\n", rows)));
      return true;
    } catch (BasicError still) {
      return still.place().filter(place -> place.row() > error.row()).isPresent();
    }
  }

  /** Like {@link #compile}, but does not look for the cause of an error. */
  public Cell parse(Source source, Globals earlier) {
    compiling = newCell(source, earlier);
    try {
      return compiling.compile();
    } finally {
      compiling = null;
    }
  }

  public Outline outline(Source source) {
    return newCell(source, globals).outline();
  }

  /** A parser for a line of the cell being compiled, or for an expression from outside any cell. */
  public LineParser parser(Line line) {
    Cell cell =
        compiling != null && line.listing() == compiling.listing() ? compiling : debuggerCell();
    return new LineParser(line, vocabulary, cell, calls, buffers, basic.clock());
  }

  /** An empty cell that sees the locals of the innermost open call. */
  private Cell debuggerCell() {
    Cell cell = newCell(Source.of(""), globals);
    calls.openBodies().findFirst().map(Scope::new).ifPresent(cell::enter);
    return cell;
  }

  private Cell newCell(Source source, Globals earlier) {
    return new Cell(basic, vocabulary, listings.get(), source, earlier);
  }
}
