package tenprint.interpreter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A machine's BASIC, switched on. It is used from one thread at a time, whose stack should be
 * {@link #STACK_BYTES}. Whatever fails throws a {@link BasicError} and leaves the machine usable.
 */
public interface Interpreter {
  /** Stack enough for the longest line and the deepest recursion. Only what is used is resident. */
  long STACK_BYTES = 256L << 20;

  /** Takes text as if it were typed: stores numbered lines, and runs the others in order. */
  Outcome enter(Source source);

  /** Replaces the program with the text, and runs it. */
  Outcome runProgram(Source source);

  /**
   * Loads a listing, tape, floppy or disk. A file that starts itself on the original does so here.
   * A name such as {@code DISK.atr#NAME} picks a file from the disk that is the content.
   */
  Outcome load(String fileName, byte[] content);

  /** Loads a file, and runs it unless it started itself. */
  Outcome runFile(String fileName, byte[] content);

  /** The program, in the format that the name's extension asks for. */
  byte[] save(String fileName);

  /**
   * The same, for a file that the user will rely on. It fails if there is no program, if the name
   * promises another kind of file, or if the old file is of another kind. A note names whatever the
   * format cannot hold.
   *
   * @param old what the file holds now; empty if it does not exist
   */
  default byte[] saveOver(String fileName, byte[] old) {
    return save(fileName);
  }

  /**
   * Saves the disk that is in the drive, if the machine has one and the name is a disk image's.
   *
   * @param old what the file holds now; empty if it does not exist
   * @param writer writes the file, or throws
   * @return false if the name is one for {@link #saveOver}
   */
  default boolean saveDisk(String fileName, byte[] old, Consumer<byte[]> writer) {
    return false;
  }

  /** What takes a user's own sprites, map and sounds, if the machine has room for such. */
  default Optional<Importer> importer() {
    return Optional.empty();
  }

  /**
   * The program with all that it needs of this machine, as files for a fresh one to {@link #load}
   * in order. It fails and makes notes as {@link #saveOver} does.
   */
  default Map<String, byte[]> programFiles() {
    return Map.of("program.bas", saveOver("program.bas", new byte[0]));
  }

  /** Names the work, other than the program, that only this machine's memory holds. */
  default Optional<String> unsavedWork() {
    return Optional.empty();
  }

  /**
   * Lets notes end, writes open files, and gives any warnings. Called once when a cell or a command
   * is over.
   */
  void finish();

  /**
   * Sets whether {@link #finish} warns of likely mistakes in the code that is given from now on.
   */
  default void setWarnings(boolean on) {}

  /**
   * Has an origin give up the lines that it no longer holds. Where another origin stored the same
   * line before, that one is back.
   *
   * @param text what the origin holds now. A line stays if its number is still there, or else the
   *     command that loaded it.
   * @return how many lines were removed
   */
  int retract(String origin, String text);

  /** Does work, such as a {@link #load}, for one row of a cell, which holds the lines it brings. */
  default Outcome onBehalfOf(Source command, Supplier<Outcome> work) {
    return work.get();
  }

  /** Some rows have moved from one origin to another, which holds their lines from now on. */
  default void move(String from, String to, String rows) {}

  /** The stored lines in order, each with the cell or file that holds it as its origin. */
  default List<Place> storedProgram() {
    return List.of();
  }

  /** The unnumbered loops of a text that span several rows: each first row, with the last. */
  default Map<Integer, Integer> loops(Source source) {
    return Map.of();
  }

  /** The row from which a pause or a held picture left the last {@link #enter} undone. */
  default OptionalInt firstSkippedRow() {
    return OptionalInt.empty();
  }

  /** Whether the last text to run called a subroutine, and the run ended before that returned. */
  default boolean endedInSubroutine() {
    return false;
  }

  /** Whether the text leaves no loop or block open. */
  boolean isComplete(String text);

  /** How to go on after a pause, such as {@code CONT}, if the dialect has a way. */
  Optional<String> continueCommand();

  /** Every keyword, sorted by name. */
  List<Help> keywords();

  /** The global variables, arrays and routines that exist. */
  List<Binding> bindings();

  /** The variable, array and routine that a name as written would refer to, where they exist. */
  List<Binding> lookUp(String name);

  /** A line of the stored program. */
  Optional<Place> line(int number);

  /** An expression's value, as a literal. Leaves a paused run as it is. */
  String evaluate(String expression);

  /** Sets the observer of what runs from now on, or removes it when given null. */
  void observe(Observer observer);

  /** Where the program is, innermost call first. For an {@link Observer} to ask. */
  List<Binding.Scope> callStack();

  /** The lines just above the running one that an observer is never told of, such as remarks. */
  List<Place> silentLinesAbove();

  /** Every line of the program that a level of the {@link #callStack} is in. */
  List<Place> listing(int level);
}
