package tenprint.library.atari;

import static tenprint.engine.tree.Exprs.constant;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import tenprint.engine.basic.Entry;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.basic.SaveGuard;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Digits;
import tenprint.engine.tree.Expr;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Outcome;
import tenprint.library.atari.disk.Disks;
import tenprint.library.atari.files.Channels;
import tenprint.library.atari.files.ProgramFiles;
import tenprint.library.atari.keywords.CommonKeywords;
import tenprint.library.atari.syntax.FamilyLexer;
import tenprint.library.atari.syntax.FamilyParser;
import tenprint.library.atari.values.Channel;
import tenprint.library.atari.values.DeviceError;
import tenprint.library.atari.values.Errors;
import tenprint.library.atari.values.Settings;
import tenprint.library.atari.values.Text;
import tenprint.library.atari.values.TextOps;
import tenprint.machine.Peripherals;
import tenprint.machine.atari.Atari;
import tenprint.machine.atari.os.IoError;

/** An Atari with one of its BASICs, switched on: how lines are entered, run, loaded and saved. */
public abstract class FamilyBasic extends NumberedBasic {
  protected final Atari atari;
  protected final Settings settings;
  protected final Channels channels;
  private final Disks disks;

  private final ForcedRead forcedRead;

  @SuppressWarnings("this-escape") // ForcedRead calls back only once a line has run.
  protected FamilyBasic(Peripherals peripherals, ControlStack.Rules stack) {
    super(peripherals, stack);
    atari = new Atari(peripherals);
    atari.keyLatch().follow(executor()::position);
    settings = new Settings(atari);
    channels = new Channels(atari);
    forcedRead = new ForcedRead(this, atari, channels);
    disks = new Disks(atari.cio(), peripherals.teletype());
  }

  protected abstract CommonKeywords common();

  protected abstract ProgramFiles files();

  /** Records an entered line's variables, and returns its error if it has one. */
  protected abstract Optional<BasicError> admit(Line line);

  /** The message of a STOP in a line. */
  protected abstract String stopMessage(Line line);

  /** Whether a line end comes before that message even at the start of a line. */
  protected abstract boolean skipsLineAtStop();

  /** Turns a number into the {@code String} that PRINT shows. */
  protected abstract Expr digits(Expr number);

  /** The hint for a file that was not found. */
  protected abstract String howToListFiles();

  @Override
  protected void erased() {
    withDevices(common()::reset);
  }

  @Override
  public Entry read(String typed) {
    String plain = FamilyLexer.plain(typed);
    Digits number = Digits.leading(plain, FamilyParser.LAST_LINE);
    if (number.value() > FamilyParser.LAST_LINE) {
      throw Errors.LINE_NUMBER.raise();
    }
    String text = typed.substring(Chars.skipBlanks(plain, number.end()));
    return number.isPresent() ? new Entry(number.value(), text) : Entry.direct(text);
  }

  /**
   * A line with bad syntax is stored, and then reported. While an interrupt is pending, lines are
   * stored without the slow check.
   */
  @Override
  public void store(Entry entry, Line.Origin origin) {
    super.store(entry, origin);
    Optional.ofNullable(program().line(entry.number()))
        .filter(line -> !clock().isInterrupted())
        .flatMap(this::admit)
        .ifPresent(common()::report);
  }

  @Override
  protected void check(Listing typed) {
    for (Line line : typed.lines()) {
      Optional<BasicError> error = admit(line);
      if (error.isPresent()) {
        throw error.get();
      }
    }
  }

  @Override
  protected Position execute(Position start) {
    try {
      Position end = common().execute(start);
      if (forcedRead.isOn()) {
        forcedRead.prompt();
      }
      return end;
    } catch (IoError error) {
      throw failure(error);
    }
  }

  @Override
  protected Optional<Position> trap(Failure failure) {
    return common().trap(failure);
  }

  @Override
  protected void finishCell() {
    common().endCell();
    disks.noteChange();
    try {
      withDevices(atari.cio()::flush);
    } catch (Failure failure) {
      throw error(failure);
    }
  }

  @Override
  protected ErrorCode outOfMemory() {
    return Errors.OUT_OF_MEMORY;
  }

  @Override
  protected String decode(byte[] content) {
    return files().decode(content);
  }

  @Override
  public Outcome load(String fileName, byte[] content) {
    return Disks.isDisk(fileName, content)
        ? reading(() -> disks.load(fileName, content, this::loadProgram))
        : loadProgram(fileName, content);
  }

  @Override
  public Outcome runFile(String fileName, byte[] content) {
    byte[] program =
        Disks.isDisk(fileName, content)
            ? reading(() -> disks.insertToRun(fileName, content))
            : content;
    if (!files().isSaved(program)) {
      return super.runFile(fileName, program);
    }
    loadProgram(fileName, program);
    return run();
  }

  @Override
  public boolean saveDisk(String fileName, byte[] old, Consumer<byte[]> writer) {
    return reporting(() -> disks.save(new SaveGuard(fileName, old), writer));
  }

  @Override
  public Map<String, byte[]> programFiles() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    disks.image().ifPresent(image -> files.put("disk.atr", image));
    files.putAll(super.programFiles());
    return files;
  }

  @Override
  public Optional<String> unsavedWork() {
    return disks.unsavedWork();
  }

  private Outcome loadProgram(String fileName, byte[] content) {
    if (!files().isSaved(content)) {
      return super.load(fileName, content);
    }
    int lines = reading(() -> files().install(fileName, content));
    return loaded(lines);
  }

  @Override
  protected void checkSave(SaveGuard guard) {
    files().checkSave(guard);
  }

  @Override
  public byte[] save(String fileName) {
    return files().encode(fileName);
  }

  @Override
  protected Expr literal(Expr value) {
    if (value.is(Channel.class)) {
      throw Errors.SYNTAX.raise();
    }
    return value.is(Text.class)
        ? TextOps.quoted(value, constant(atari.characters()))
        : digits(value);
  }

  protected final void announceStop(Line line) {
    if (forcedRead.isOn()) {
      forcedRead.announceStop(stopMessage(line));
      return;
    }
    String gap = skipsLineAtStop() && channels.column(Channel.EDITOR) == 0 ? "\n" : "";
    channels.endLine();
    peripherals().teletype().print(gap + stopMessage(line) + "\n");
  }

  /** Does I/O outside a run, and turns the operating system's errors into BASIC's. */
  private void withDevices(Runnable work) {
    try {
      work.run();
    } catch (IoError error) {
      throw failure(error);
    }
  }

  private Failure failure(IoError error) {
    return DeviceError.of(error, atari.screen(), howToListFiles());
  }
}
