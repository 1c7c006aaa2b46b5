package tenprint.library.atari.keywords;

import java.util.Optional;
import java.util.function.Consumer;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.Position;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;
import tenprint.library.atari.files.Channels;
import tenprint.library.atari.files.ProgramFiles;
import tenprint.library.atari.files.ProgramFilesOps;
import tenprint.library.atari.syntax.FamilyParser;
import tenprint.machine.Clock;
import tenprint.machine.atari.Atari;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.sound.Pokey;

/** The statements that start, stop and continue a run, and trap its errors. */
public final class RunKeywords {
  private static final int NONE = -1;
  private static final String LEAVING =
      "The original would leave BASIC here. The run has ended, and the program is still there.";

  /** The address of the last error's number. */
  public static final int ERRSAV = 195;

  /** The address of the line number of the last error or STOP. */
  public static final int STOPLN = 186;

  private static final long FADE_STEP = 10 * Clock.MILLISECOND;
  private static final int MOST_FADE_STEPS = 20;

  private final NumberedBasic basic;
  private final Channels channels;
  private final ProgramFiles files;
  private final ResetKeywords resetKeywords;
  private final Consumer<Line> announceStop;
  private final MachineCodeKeywords machineCode;
  private final Pokey pokey;
  private final Memory memory;

  private int trapLine = NONE;
  private int stopLine = NONE;

  RunKeywords(
      NumberedBasic basic,
      Atari atari,
      Channels channels,
      ProgramFiles files,
      ResetKeywords resetKeywords,
      MachineCodeKeywords machineCode,
      Consumer<Line> announceStop) {
    this.announceStop = announceStop;
    this.basic = basic;
    this.channels = channels;
    this.files = files;
    this.resetKeywords = resetKeywords;
    this.machineCode = machineCode;
    memory = atari.memory();
    pokey = atari.pokey();
  }

  @Keyword(
      syntax = "RUN [\"D:NAME\"]",
      help =
          "Clears the variables and runs the program from its first line. Given a file that SAVE made, it loads that first.",
      example = "10 PRINT \"HELLO\"\nRUN")
  void run(FamilyParser parser) {
    if (!parser.atStatementEnd()) {
      parser.code().emit(ProgramFilesOps.load(files, parser.string()));
    }
    parser.code().emit(RunKeywordsOps.start(this));
  }

  @Callable
  public Position start() {
    reset();
    return basic.program().start();
  }

  /** Forgets the last run, as both RUN and NEW do. */
  void reset() {
    resetKeywords.reset();
    basic.executor().stack().clear();
    basic.setResumption(null);
    machineCode.abandon();
    trapLine = NONE;
    releaseDevices();
  }

  /** Silences the sound and closes the files, at the end of a program. */
  void shutDown() {
    releaseDevices();
    // A silenced note takes a moment to die away, and the next cell must not play its end.
    for (int step = 0; step < MOST_FADE_STEPS && !pokey.isSilent(); step++) {
      basic.clock().spend(FADE_STEP);
      basic.peripherals().speaker().catchUp();
    }
  }

  private void releaseDevices() {
    stopLine = NONE;
    pokey.silence();
    channels.closeAll();
  }

  @Keyword(
      syntax = "END",
      help = "Ends the program: closes its files and silences its sound.",
      example = "10 PRINT \"ONE\":END\n20 PRINT \"TWO\"\nRUN")
  void end(FamilyParser parser) {
    parser.code().emit(RunKeywordsOps.endRun(this));
  }

  @Callable
  public Position endRun() {
    shutDown();
    return halt();
  }

  @Keyword(
      syntax = "STOP",
      help =
          "Pauses the program, so that you can look at its variables. CONT goes on at the next line.",
      example = "10 N=5:STOP\n20 PRINT N\nRUN\nN=6:CONT")
  void stop(FamilyParser parser) {
    parser.code().emit(RunKeywordsOps.stopRun(this));
  }

  @Callable
  public Position stopRun() {
    announceStop.accept(basic.executor().position().line());
    recordLine();
    return halt();
  }

  @Keyword(
      syntax = "CONT",
      help =
          "Goes on at the line after a STOP, an END or an error. After an interrupt or %seconds, it goes on just where the program was.",
      example = "10 PRINT 1:STOP\n20 PRINT 2\nRUN\nCONT")
  void cont(FamilyParser parser) {
    parser.code().emit(RunKeywordsOps.resumption(this));
  }

  @Callable
  public Position resumption() {
    Optional<Position> paused = basic.takeResumption();
    paused.ifPresent(machineCode::resumeAt);
    return paused.orElseGet(
        () -> stopLine == NONE ? basic.prompt() : basic.program().startFrom(stopLine + 1));
  }

  @Keyword(
      syntax = "TRAP line",
      help =
          "Makes the next error go to that line instead of stopping the program. It works once. TRAP 40000 turns it off.",
      example = "10 TRAP 30\n20 PRINT 1/0\n30 PRINT \"CAUGHT ERROR \";PEEK(195)\nRUN")
  void trap(FamilyParser parser) {
    parser.code().emit(RunKeywordsOps.setTrap(this, parser.lineExpression()));
  }

  @Callable
  @Pure
  public void setTrap(int line) {
    trapLine = line;
  }

  /** Records an error, and returns the number of the line that traps it. A TRAP works only once. */
  Optional<Integer> takeTrap(Failure failure) {
    memory.set(ERRSAV, Integer.parseInt(failure.code().code()));
    recordLine();
    int line = trapLine;
    trapLine = NONE;
    if (line < 0 || line > FamilyParser.LAST_LINE) {
      markStop();
      return Optional.empty();
    }
    return Optional.of(line);
  }

  /**
   * Notes the running line. CONT goes on after it, unless the run was paused at an exact position.
   */
  void markStop() {
    runningLine().ifPresent(line -> stopLine = line.number());
  }

  @Keyword(
      syntax = "BYE",
      help = "Ends the run. The original leaves BASIC for the computer's self test.",
      example = "BYE")
  void bye(FamilyParser parser) {
    parser.code().emit(RunKeywordsOps.leave(this));
  }

  @Keyword(
      syntax = "DOS",
      help = "Ends the run. The original leaves BASIC for the menu of the disk system.",
      example = "DOS")
  void dos(FamilyParser parser) {
    bye(parser);
  }

  @Callable
  public Position leave() {
    basic.peripherals().teletype().note(LEAVING);
    return endRun();
  }

  private Position halt() {
    runningLine().ifPresent(line -> basic.setResumption(null));
    markStop();
    return basic.prompt();
  }

  private void recordLine() {
    runningLine().ifPresent(line -> memory.setWord(STOPLN, line.number()));
  }

  private Optional<Line> runningLine() {
    return Optional.ofNullable(basic.executor().position())
        .map(Position::line)
        .filter(Line::isNumbered);
  }
}
