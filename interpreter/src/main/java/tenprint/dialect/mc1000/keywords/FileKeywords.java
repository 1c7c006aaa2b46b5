package tenprint.dialect.mc1000.keywords;

import static tenprint.engine.tree.Exprs.constant;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import tenprint.dialect.mc1000.files.TapeFile;
import tenprint.dialect.mc1000.files.TapeGuard;
import tenprint.dialect.mc1000.memory.Game;
import tenprint.dialect.mc1000.memory.GameOps;
import tenprint.dialect.mc1000.memory.VariableImage;
import tenprint.dialect.mc1000.syntax.LineParser;
import tenprint.dialect.mc1000.values.Array;
import tenprint.dialect.mc1000.values.Errors;
import tenprint.dialect.mc1000.values.Name;
import tenprint.dialect.mc1000.values.Numbers;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.basic.SaveGuard;
import tenprint.engine.program.Position;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.machine.Fault;
import tenprint.machine.mc1000.console.Characters;
import tenprint.machine.mc1000.tape.Cassette;
import tenprint.machine.mc1000.tape.Tape;

/** The keywords for tape. */
public final class FileKeywords {

  private final NumberedBasic basic;
  private final Cassette cassette;
  private final TapeFile tapes;
  private final VariableImage image;
  private final Game game;

  public FileKeywords(
      NumberedBasic basic, Cassette cassette, TapeFile tapes, VariableImage image, Game game) {
    this.basic = basic;
    this.cassette = cassette;
    this.tapes = tapes;
    this.image = image;
    this.game = game;
  }

  @Keyword(
      syntax = "SAVE [name]\nSAVE * array",
      help =
          "Writes the program, or an array of numbers, to a .cas file in the notebook's folder."
              + " Five letters of the name count. A program with no name runs when it is loaded.",
      example = "10 PRINT \"FROM TAPE\"\nSAVE DEMO")
  void save(LineParser parser) {
    transfer(
        parser,
        name -> FileKeywordsOps.saveProgram(this, name),
        (array, label) -> FileKeywordsOps.saveArray(this, array, label));
  }

  @Keyword(
      syntax = "LOAD [name]\nLOAD * array",
      help =
          "Reads a program from the .cas or .wav files in the notebook's folder, in place of this"
              + " one. With a star it fills an array, which must have had its DIM.",
      example = "10 PRINT \"FROM TAPE\"\nSAVE DEMO\nNEW\nLOAD DEMO\nRUN")
  void load(LineParser parser) {
    transfer(
        parser,
        name -> FileKeywordsOps.loadProgram(this, name),
        (array, label) -> FileKeywordsOps.loadArray(this, array, label));
  }

  private void transfer(
      LineParser parser, UnaryOperator<Expr> ofProgram, BinaryOperator<Expr> ofArray) {
    String rest = parser.restOfLine().strip().toUpperCase(Locale.ROOT);
    if (!rest.startsWith("*")) {
      if (rest.contains(":")) {
        Expr note = constant("The rest of a line after SAVE or LOAD does not run.");
        parser.code().emit(FileKeywordsOps.note(this, note));
      }
      parser.code().emit(ofProgram.apply(constant(nameIn(rest))));
    } else if (rest.matches("\\* +[A-Z][A-Z0-9 ]*\\$?")) {
      String name = rest.substring(1).replace(" ", "");
      Array array = parser.array(Name.of(name));
      parser.code().emit(ofArray.apply(constant(array), constant(TapeFile.label(name))));
    } else {
      throw Errors.SN.because("Write a star, a space and the array's name, and no more.");
    }
  }

  @Callable
  public void note(String text) {
    basic.peripherals().teletype().note(text);
  }

  @Callable
  public void saveProgram(String name) {
    SaveGuard guard = guard(TapeFile.label(name));
    guard.requireProgramToReplace(!basic.program().isEmpty());
    tapes.checkProgramSave(guard);
    cassette.save(tapes.programTape(TapeFile.label(name)));
    noteShortening(name, "is saved as " + Cassette.fileFor(TapeFile.label(name)));
  }

  @Callable
  public Position loadProgram(String name) {
    Optional<Tape> namesake = cassette.loadByLongName(name, TapeFile.label(name));
    Tape tape = namesake.orElseGet(() -> cassette.load(TapeFile.label(name)));
    tapes.install(tape, ("tape " + tape.name()).strip());
    if (namesake.isEmpty()) {
      noteShortening(name, "loads the tape \"" + TapeFile.label(name).strip() + "\"");
    }
    return TapeFile.startsItself(tape) ? basic.program().start() : basic.prompt();
  }

  private void noteShortening(String name, String result) {
    if (!name.equals(TapeFile.label(name).strip())) {
      note(
          "A tape's name keeps only five letters or digits, so %s %s. Names that start with the same five share one tape."
              .formatted(name, result));
    }
  }

  @Callable
  public void saveArray(Array array, String label) {
    ByteBuffer bytes = littleEndian(new byte[numbersIn(array) * Array.ELEMENT_BYTES]);
    for (int rank = 0; bytes.hasRemaining(); rank++) {
      bytes.putInt(Numbers.toStored(array.doubleAt(array.slotInMemory(rank))));
    }
    int start = image.addressOf(array) + array.headerBytes();
    TapeGuard.requireOld(TapeGuard.Content.ARRAY, guard(label), basic.clock());
    cassette.save(new Tape(label, start, bytes.array()));
  }

  @Callable
  public void loadArray(Array array, String label) {
    int room = numbersIn(array);
    ByteBuffer bytes = littleEndian(cassette.load(label).data());
    int count = bytes.remaining() / Array.ELEMENT_BYTES;
    if (count > room) {
      String message = "The tape holds %s numbers, but %s has room for only %s.";
      throw new Fault("Array too small", message.formatted(count, array.name(), room));
    }
    for (int rank = 0; rank < count; rank++) {
      array.set(array.slotInMemory(rank), Numbers.fromStored(bytes.getInt()));
    }
  }

  @Keyword(
      syntax = "TLOAD",
      help =
          "Loads the first game in machine code among the folder's tapes, and starts it. BASIC and"
              + " its program are lost. Use %seconds or %play, since a game never ends.",
      example =
          """
          10 REM WRITE A TINY GAME TO TAPE: IT PRINTS HI
          20 FOR I=0 TO 11:READ B:POKE 48896+I,B:NEXT
          30 DATA 33,9,2,205,24,192,195,141,216,72,73,0
          40 FOR I=0 TO 5:POKE 397+I,65+I:NEXT:POKE 403,13
          50 POKE 251,0:POKE 252,190:POKE 253,12:POKE 254,191:CALL 49170
          RUN
          TLOAD""")
  void tload(LineParser parser) {
    parser.code().emit(GameOps.play(game));
  }

  private SaveGuard guard(String label) {
    return SaveGuard.of(basic.peripherals().storage(), Cassette.fileFor(label));
  }

  private static int numbersIn(Array array) {
    if (!array.isDimensioned()) {
      throw Errors.PI.because("There is no array " + array.name() + ". DIM it first.");
    }
    if (array.key().isString()) {
      throw Errors.TI.because("Only arrays of numbers go on tape.");
    }
    return array.length();
  }

  /** The name as its user thinks of it, before it is cut down to a label. */
  private static String nameIn(String restOfLine) {
    StringBuilder name = new StringBuilder();
    restOfLine.chars().forEach(code -> name.append(Characters.text((char) code)));
    return name.toString().replaceAll(":.*|\"", "").strip();
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
