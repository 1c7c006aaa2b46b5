package tenprint.dialect.atari.memory;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import tenprint.dialect.atari.syntax.Times;
import tenprint.dialect.atari.syntax.TokenLine;
import tenprint.dialect.atari.values.Heap;
import tenprint.dialect.atari.values.LineAddresses;
import tenprint.dialect.atari.values.Variables;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.library.atari.files.TokenisedFile;
import tenprint.library.atari.syntax.Tokens;
import tenprint.library.atari.values.Errors;
import tenprint.library.atari.values.Workspace;
import tenprint.machine.atari.Atari;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.text.Atascii;
import tenprint.machine.atari.text.CharacterSet;

/**
 * Lays BASIC's memory out as the original does: names, values, lines, the typed line, and then the
 * {@link Heap}. The program runs from its text, so a POKE into its lines changes only this image.
 */
public final class MemoryImage implements Workspace {
  /** Where BASIC's memory starts when there is no DOS. */
  private static final int BASE = 0x700;

  /** The first page is the tokeniser's buffer. */
  private static final int NAMES = BASE + 0x100;

  /** BASIC's pointers, which SAVE writes from the first to the last. */
  private static final int LOMEM = 128;

  private static final int VNTP = 130;
  private static final int VNTD = 132;
  private static final int VVTP = 134;
  private static final int STMTAB = 136;
  private static final int STMCUR = 138;
  private static final int MEMLO = 743;

  /** Holds 6 after DEG, and otherwise 0. */
  public static final int RADFLG = 251;

  /** The original always has a typed line. This serves if there is none, or it does not fit. */
  private static final TokenLine STAND_IN = TokenLine.end();

  private final NumberedBasic basic;
  private final Memory memory;
  private final CharacterSet characters;
  private final Variables variables;
  private final Heap heap;
  private final Times times;
  private final LineAddresses addresses;
  private final ValueTable values;

  private Collection<Line> typed = List.of();
  private long version = -1;
  private int end;

  /** Why the program is not in memory, or null if it is. */
  private Failure layoutError;

  public MemoryImage(
      NumberedBasic basic,
      Atari atari,
      Variables variables,
      Heap heap,
      Times times,
      LineAddresses addresses) {
    this.basic = basic;
    this.variables = variables;
    this.heap = heap;
    this.times = times;
    this.addresses = addresses;
    memory = atari.memory();
    characters = atari.characters();
    values = new ValueTable(memory, variables);
    memory.setWord(MEMLO, BASE);
    memory.setWord(LOMEM, BASE);
  }

  /** Adds a line's variables to the tables, and tells whether there was room. */
  public boolean enter(Line line) {
    return variables.enter(TokenLine.of(line, characters).names());
  }

  /** Puts lines that are about to run after the program. */
  public void type(Listing lines) {
    typed = lines.lines();
    layOut();
  }

  /** Empties the tables, for NEW. */
  public void forget() {
    values.detach();
    variables.forgetNames();
    typed = List.of();
  }

  @Override
  public void clear() {
    variables.clear();
    values.clear();
  }

  @Override
  public void reset() {
    memory.set(RADFLG, 0);
    update();
  }

  @Override
  public int free() {
    return heap.free();
  }

  /** The bytes of SAVE: the pointers, counted from the base, and the memory that they describe. */
  public byte[] saved() {
    update();
    for (Line line : basic.program().lines()) {
      if (TokenLine.of(line, characters).isCut()) {
        throw Errors.LINE_TOO_LONG.because(
            "Line "
                + line.number()
                + " is too long for a tokenised file, so nothing was saved. Split it in two.");
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int pointer = LOMEM; pointer <= Heap.STARP; pointer += 2) {
      int offset =
          pointer == LOMEM ? 0 : (pointer == Heap.STARP ? end : memory.getWord(pointer)) - BASE;
      file.write(offset);
      file.write(offset >> Byte.SIZE);
    }
    for (int address = NAMES; address < end; address++) {
      file.write(memory.peek(address));
    }
    return file.toByteArray();
  }

  /** Takes in any edits, and refuses a program that the original could not hold. */
  private void update() {
    if (version != basic.program().version() || layoutError != null) {
      layOut();
    }
    if (layoutError != null) {
      throw layoutError;
    }
  }

  private void layOut() {
    times.followProgram();
    times.followDisplay();
    layoutError = findLayoutError().orElse(null);
    Collection<Line> program = layoutError == null ? basic.program().lines() : List.of();
    int programEnd = NAMES + tablesSize() + length(program);
    Collection<Line> direct = heap.hasRoomUpTo(programEnd + length(typed)) ? typed : List.of();
    end = programEnd + (direct.isEmpty() ? STAND_IN.length() : length(direct));
    byte[] entries = makeRoom();
    int at = values.place(entries, writeNames());
    addresses.clear();
    memory.setWord(STMTAB, at);
    write(program, at);
    memory.setWord(STMCUR, programEnd);
    write(STAND_IN, Tokens.TYPED_LINE, programEnd);
    write(direct, programEnd);
    version = basic.program().version();
  }

  /** A program that does not fit is left out, since typed lines must work even then. */
  private Optional<Failure> findLayoutError() {
    for (Line line : basic.program().lines()) {
      basic.clock().heedInterrupt();
      if (!enter(line)) {
        return Optional.of(Variables.tooMany());
      }
    }
    int size = tablesSize() + length(basic.program().lines());
    return basic.program().isEmpty() || heap.hasRoomUpTo(NAMES + size)
        ? Optional.empty()
        : Optional.of(
            Errors.OUT_OF_MEMORY.because(
                "The program takes " + size + " bytes, which is more than the Atari has free."));
  }

  /** Moves the heap to the new end, and returns the entries of the values, which must move too. */
  private byte[] makeRoom() {
    if (heap.used() > 0 && !heap.hasRoomUpTo(end + heap.used())) {
      clear();
      basic
          .peripherals()
          .teletype()
          .note("Memory is full, so the variables were cleared to make room.");
    }
    byte[] entries = values.detach();
    heap.moveTo(end);
    return entries;
  }

  private void write(Collection<Line> lines, int address) {
    int at = address;
    for (Line line : lines) {
      addresses.put(line, at);
      at =
          write(
              TokenLine.of(line, characters),
              line.isNumbered() ? line.number() : Tokens.TYPED_LINE,
              at);
    }
  }

  private int write(TokenLine line, int number, int at) {
    System.arraycopy(line.bytes(number, variables::indexOf), 0, memory.bytes(), at, line.length());
    return at + line.length();
  }

  private int length(Collection<Line> lines) {
    return lines.stream().mapToInt(line -> TokenLine.of(line, characters).length()).sum();
  }

  /** Writes the names, each with bit 7 on its last character. Returns where the values start. */
  private int writeNames() {
    int at = NAMES;
    for (String name : variables.names()) {
      for (char letter : name.toCharArray()) {
        memory.set(at++, letter);
      }
      memory.set(at - 1, memory.get(at - 1) | Atascii.INVERSE);
    }
    memory.set(at, 0);
    memory.setWord(VNTP, NAMES);
    memory.setWord(VNTD, at);
    memory.setWord(VVTP, at + 1);
    return at + 1;
  }

  private int tablesSize() {
    return 1
        + variables.names().stream()
            .mapToInt(name -> name.length() + TokenisedFile.ENTRY_SIZE)
            .sum();
  }
}
