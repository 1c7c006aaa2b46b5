package tenprint.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Dialects;
import tenprint.interpreter.Interpreter;
import tenprint.machine.Fault;
import tenprint.machine.Key;
import tenprint.machine.storage.Folder;
import tenprint.machine.storage.SafeFiles;
import tenprint.media.Wav;
import tenprint.notebook.report.Report;
import tenprint.notebook.state.Machines;
import tenprint.notebook.state.OutputFile;
import tenprint.notebook.state.UserFiles;
import tenprint.page.GamePage;

/** {@code tenprint run}. */
@Command(
    name = "run",
    description = "Runs a listing, tape or floppy, or DISK.atr#NAME, without Jupyter.",
    sortOptions = false)
final class RunCommand implements Callable<Integer> {
  private static final String DEFAULT_MACHINE = "basic64k";
  private static final double MAX_SECONDS = 1e11;
  private static final long FLUSH_MILLIS = 50;

  private final Terminal terminal;

  @Option(
      names = "--machine",
      paramLabel = "M",
      description =
          "The machine: by default the one that the file implies, else " + DEFAULT_MACHINE + ".")
  private String machine;

  @Option(names = "--seconds", paramLabel = "N", description = "Stop after N machine seconds.")
  private Double seconds;

  @Option(
      names = "--keys",
      paramLabel = "TEXT",
      description = "Queue key presses, such as Y{ENTER}.")
  private String keys = "";

  @Option(names = "--png", paramLabel = "FILE", description = "Write the last screen.")
  private String png;

  @Option(names = "--gif", paramLabel = "FILE", description = "Write the run as an animation.")
  private String gif;

  @Option(names = "--wav", paramLabel = "FILE", description = "Write the sound.")
  private String wav;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a web page that plays the program. By itself, this runs nothing here.")
  private String html;

  @Parameters(paramLabel = "FILE", description = "The program.")
  private String file;

  RunCommand(StandardStreams streams, String machine, String file) {
    terminal = new Terminal(streams, !StandardStreams.isInteractive());
    this.machine = machine;
    this.file = file;
  }

  @Override
  public Integer call() throws InterruptedException {
    FutureTask<Integer> task = new FutureTask<>(this::run);
    Timer flusher = flushRegularly();
    new Thread(null, task, "machine", Interpreter.STACK_BYTES).start();
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Fault fault
          ? fault
          : new Fault("", Report.of(e.getCause(), "").message());
    } finally {
      flusher.cancel();
      terminal.flush();
    }
  }

  private int run() {
    if (seconds != null && !(seconds >= 0 && seconds < MAX_SECONDS)) {
      throw new Fault("Wrong option", "--seconds takes a number of seconds, from 0 up.");
    }
    Path program = SafeFiles.path(file);
    String name = UserFiles.name(program);
    byte[] content = UserFiles.read(program);
    Optional<OutputFile> picture = output(png, "png");
    Optional<OutputFile> animation = output(gif, "gif");
    Optional<OutputFile> sound = output(wav, "wav");
    Dialect dialect = dialect(name, content);
    if (html != null) {
      int exitCode = writePage(dialect, name, content);
      if (exitCode != Exit.OK || !hasRunOptions()) {
        return exitCode;
      }
    }
    Batch batch = new Batch(dialect, terminal);
    batch.type(Key.parse(keys));
    Optional.ofNullable(seconds).ifPresent(batch::limit);
    picture.ifPresent(output -> batch.recordFrameLoop());
    animation.ifPresent(output -> batch.recordAll());
    int exitCode = batch.run(name, content);
    boolean ran = exitCode != Exit.WRONG_CALL;
    picture.filter(output -> ran).ifPresent(output -> output.write(batch.picture()));
    animation.filter(output -> ran).ifPresent(output -> output.write(batch.gif()));
    batch.finish();
    sound.filter(output -> ran).ifPresent(output -> writeSound(output, batch.sound()));
    return exitCode;
  }

  /** A game may never end, so a page alone is no reason to run it. */
  private boolean hasRunOptions() {
    return seconds != null || !keys.isEmpty() || png != null || gif != null || wav != null;
  }

  private int writePage(Dialect dialect, String name, byte[] content) {
    OutputFile output = OutputFile.of(SafeFiles.path(html), "html");
    try {
      Folder folder = new Folder(Path.of(""));
      GamePage page = new GamePage(dialect, Map.of(name, content), folder, List.of());
      output.write(page.content(UserFiles.name(output.path())));
      page.describe(terminal::note);
      return Exit.OK;
    } catch (BasicError error) {
      Report.of(error, name).lines().forEach(terminal::note);
      return error.isUnreadable() ? Exit.WRONG_CALL : Exit.FAILED;
    }
  }

  private static Optional<OutputFile> output(String file, String format) {
    return Optional.ofNullable(file).map(name -> OutputFile.of(SafeFiles.path(name), format));
  }

  private void writeSound(OutputFile output, byte[] sound) {
    if (output.replaces() && sound.length == Wav.HEADER_BYTES) {
      terminal.note("The old " + wav + " is left as it was.");
    } else {
      output.write(sound);
    }
  }

  private Dialect dialect(String name, byte[] content) {
    if (machine != null) {
      return Machines.require(machine);
    }
    return Dialects.all().stream()
        .filter(dialect -> dialect.recognises(name, content))
        .findFirst()
        .orElseGet(() -> Machines.require(DEFAULT_MACHINE));
  }

  private Timer flushRegularly() {
    Timer timer = new Timer("flusher", true);
    TimerTask flush =
        new TimerTask() {
          @Override
          public void run() {
            terminal.flush();
          }
        };
    timer.schedule(flush, FLUSH_MILLIS, FLUSH_MILLIS);
    return timer;
  }
}
