package tenprint.notebook;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Interpreter;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.CellReport;
import tenprint.jupyter.Frontend;
import tenprint.jupyter.Language;
import tenprint.machine.Break;
import tenprint.machine.Fault;
import tenprint.notebook.assist.Caret;
import tenprint.notebook.assist.Completer;
import tenprint.notebook.assist.Inspector;
import tenprint.notebook.cell.Cell;
import tenprint.notebook.cell.Session;
import tenprint.notebook.report.Report;
import tenprint.notebook.source.Origins;
import tenprint.notebook.source.Script;
import tenprint.notebook.state.Machine;

/** One notebook's machine, as a language that Jupyter can talk to. */
public final class Notebook implements Language {
  /** The language's name in kernel specs and notebooks. */
  public static final String LANGUAGE = "basic";

  private final Session session;
  private long anonymousCells;

  /**
   * @param home the machine that it starts with, and that a reset brings back
   * @param folder where its files are
   */
  public Notebook(Dialect home, Path folder) {
    session = new Session(home, folder);
  }

  /** The release, which only the jar knows. */
  public static String version() {
    return Objects.requireNonNullElse(Notebook.class.getPackage().getImplementationVersion(), "0");
  }

  @Override
  public Info info() {
    String banner =
        "Tenprint " + version() + ": " + session.home().title() + ". %help lists its keywords.";
    return new Info("tenprint", version(), banner, syntax(), Interpreter.STACK_BYTES);
  }

  @Override
  public void start() {
    machine();
  }

  @Override
  public void execute(Code code, Frontend frontend) {
    String origin = Origins.ofCell(code.cellId().orElseGet(() -> "#" + ++anonymousCells));
    session.remember(origin, code);
    session.edits().read(code);
    try {
      if (!ConsoleExit.handle(code, machine().basic(), frontend)) {
        new Cell(session, frontend, origin).execute(code);
      }
    } catch (RuntimeException | Error thrown) {
      throw Report.of(thrown, origin).toKernelError();
    } finally {
      session.edits().noteRequestEnded();
    }
  }

  @Override
  public void skip(Code code) {
    session.edits().read(code);
    session.edits().noteRequestEnded();
  }

  @Override
  public void noteCells(CellReport report) {
    session.edits().report(report.notebook(), report.cells());
  }

  @Override
  public Bundle evaluate(String expression) {
    try {
      return new Bundle(machine().basic().evaluate(expression));
    } catch (BasicError | Fault | Break error) {
      throw Report.of(error, "").toKernelError();
    }
  }

  @Override
  public Completions complete(String code, int cursor) {
    return new Completer(session).complete(Caret.in(code, cursor));
  }

  @Override
  public Optional<Bundle> inspect(String code, int cursor) {
    return new Inspector(machine().basic(), code).inspect(Caret.in(code, cursor)).map(Bundle::new);
  }

  /** A console goes on collecting the lines below a {@code %%} magic until one is blank. */
  @Override
  public boolean isComplete(String code) {
    Script script = Script.of(code);
    return script.hasMagicWithBody()
        ? code.endsWith("\n")
        : machine().basic().isComplete(script.basic());
  }

  /**
   * The Python package brings a highlighter for each machine. Without it, JupyterLab gets
   * VBScript's, its only one that knows REM.
   */
  private Syntax syntax() {
    String own = "tenprint-" + session.home().name();

    String lexer = Boolean.getBoolean("tenprint.ownLexers") ? own : session.home().pygmentsLexer();
    return new Syntax(LANGUAGE, "text/vbscript", ".bas", own, lexer);
  }

  @Override
  public JsonObject debug(JsonObject request, Consumer<JsonObject> events) {
    return session.debugging().answer(request, events);
  }

  Machine machine() {
    return session.machine();
  }
}
