package tenprint.interpreter;

import java.util.List;
import java.util.Optional;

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

  /** Loads a listing, tape or floppy. A file that starts itself on the original does so here. */
  Outcome load(String fileName, byte[] content);

  /** Loads a file, and runs it unless it started itself. */
  Outcome runFile(String fileName, byte[] content);

  /** The program, in the format that the name's extension asks for. */
  byte[] save(String fileName);

  /** Lets notes end, and writes open files. Called once when a cell or a command is over. */
  void finish();

  /**
   * Removes the lines that came from an origin and that nothing has replaced since.
   *
   * @param text what the origin holds now; lines whose numbers are still in it stay
   * @return how many lines were removed
   */
  int retract(String origin, String text);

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
