package tenprint.dialect.mc1000.files;

import static tenprint.machine.mc1000.board.SystemVariables.OUTPUT_OFF;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import tenprint.dialect.mc1000.memory.Bytes;
import tenprint.dialect.mc1000.memory.LinkedLines;
import tenprint.dialect.mc1000.memory.ProgramImage;
import tenprint.engine.basic.Entry;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.basic.SaveGuard;
import tenprint.engine.program.Line;
import tenprint.machine.Fault;
import tenprint.machine.mc1000.board.Memory;
import tenprint.machine.mc1000.tape.Tape;

/** The program as a tape, and the labels that tapes have. */
public final class TapeFile {
  private final NumberedBasic basic;
  private final Memory memory;
  private final ProgramImage image;
  private final Consumer<List<Entry>> makeRoom;

  public TapeFile(
      NumberedBasic basic, Memory memory, ProgramImage image, Consumer<List<Entry>> makeRoom) {
    this.basic = basic;
    this.memory = memory;
    this.image = image;
    this.makeRoom = makeRoom;
  }

  /** The program as a file, under as much of the file's name as a tape has room for. */
  public byte[] write(String fileName) {
    String stem = fileName.replaceAll("^.*[/\\\\]|\\.[^.]*$", "").replaceAll("[^A-Za-z0-9]", "");
    return programTape(label(stem.isEmpty() ? "PROG" : stem)).toFile(fileName);
  }

  /**
   * Replaces the program, and counts its lines. A program that starts itself has its output turned
   * off.
   */
  public int install(Tape tape, String source) {
    String bytes = new String(tape.data(), StandardCharsets.ISO_8859_1);
    List<Entry> entries =
        LinkedLines.follow(bytes, tape.start())
            .or(() -> LinkedLines.scan(bytes))
            .orElseThrow(() -> noProgram(tape));
    makeRoom.accept(entries);
    basic.erase();
    Line.Origin origin = new Line.Origin(source, 1, "");
    entries.forEach(entry -> basic.store(entry, origin));
    memory.set(OUTPUT_OFF, startsItself(tape) ? 1 : 0);
    return entries.size();
  }

  public static boolean startsItself(Tape tape) {
    return tape.name().isBlank();
  }

  public Tape programTape(String label) {
    image.write();
    String bytes = Bytes.read(memory, image.start(), image.end() - image.start());
    return new Tape(label, image.start(), bytes.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** The five letters or digits of a name that a tape keeps. */
  public static String label(String written) {
    String name = written.toUpperCase(Locale.ROOT).replaceAll(":.*|[^A-Z0-9]", "");
    return (name + " ".repeat(Tape.BASIC_NAME_LENGTH)).substring(0, Tape.BASIC_NAME_LENGTH);
  }

  /** Refuses to replace another kind of file, and notes the accents that a tape would lose. */
  public void checkProgramSave(SaveGuard guard) {
    TapeGuard.requireOld(TapeGuard.Content.PROGRAM, guard, basic.clock());
    SaveGuard.noteLostLetters(
        basic.peripherals().teletype(),
        "A tape",
        basic.program(),
        line -> line.text().chars().anyMatch(code -> code > 0xFF));
  }

  private static Fault noProgram(Tape tape) {
    return new Fault(
        "Not a program",
        "The tape's %s bytes are no BASIC program: it is damaged, or holds an array for LOAD *."
            .formatted(tape.data().length));
  }
}
