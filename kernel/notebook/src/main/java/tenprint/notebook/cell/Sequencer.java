package tenprint.notebook.cell;

import java.util.ArrayDeque;
import java.util.List;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.stream.IntStream;
import tenprint.interpreter.Source;
import tenprint.jupyter.Frontend;
import tenprint.notebook.check.Checks;
import tenprint.notebook.report.Notes;
import tenprint.notebook.source.Loops;
import tenprint.notebook.source.Script;
import tenprint.notebook.source.Script.Call;

/** Runs a cell's magics and the BASIC between them in order, and knows which lines are left. */
final class Sequencer {
  private final Cell cell;
  private final Frontend frontend;
  private final Script script;
  private final Queue<Call> steps = new ArrayDeque<>();
  private Loops loops;
  private Source command;
  private int nextLine;
  private boolean replacesProgram;

  Sequencer(Cell cell, Frontend frontend, Script script) {
    this.cell = cell;
    this.frontend = frontend;
    this.script = script;
    forgetLoops();
  }

  /** Adds a magic that is to run in its turn. */
  void add(Call step) {
    steps.add(step);
  }

  /** The calls of {@code %expect} that have yet to run. */
  List<Call> checks() {
    return steps.stream().filter(Call::isCheck).toList();
  }

  /** The line of the magic that is running, or the first row of the BASIC that is. */
  Source command() {
    return command;
  }

  /** The lines that belong to the {@code %%} magic that is running. */
  Source body() {
    return new Source(cell.origin(), command.firstRow() + 1, script.body(command.firstRow()));
  }

  /** Makes the rest of the cell's BASIC the whole program. */
  void replaceProgram() {
    replacesProgram = true;
  }

  /** Another machine may find other loops in the same lines. */
  void forgetLoops() {
    loops = new Loops(script, cell.machine().basic());
  }

  /** Runs everything, unless something fails or pauses. */
  void run() {
    while (!steps.isEmpty()) {
      if (steps.element().isCheck()) {
        enterAboveCheck(steps.element());
      } else {
        enterAbove(steps.element());
      }
      if (isStopped()) {
        checkAfterPause();
        return;
      }
      Call call = steps.remove();
      command = new Source(cell.origin(), call.index() + 1, script.typed().get(call.index()));
      Magics.require(call.name()).call(cell, call.argument());
    }
    enterUpTo(script.lines().size());
  }

  /** A space and a sentence that names the lines that have not run, or nothing. */
  String skippedNote() {
    IntStream basic = script.basicLines(nextLine, script.lines().size());
    IntStream magics = steps.stream().mapToInt(Call::index);
    List<Integer> skipped = IntStream.concat(basic, magics).sorted().boxed().toList();
    return skipped.isEmpty() ? "" : " " + Notes.skipped(script, skipped);
  }

  /** A magic cannot split a loop or a whole program, and so goes before it. */
  private void enterAbove(Call call) {
    skipBlankLines(call.index() + 1);
    boolean isOneProgram = replacesProgram || cell.machine().dialect().runsCellAsProgram();
    OptionalInt loop =
        isStopped() ? OptionalInt.empty() : loops.startAround(call.index(), nextLine);
    if (!isOneProgram || call.index() >= script.endOfBasic()) {
      enterUpTo(loop.orElse(call.index()));
    }
    if (loop.isPresent() && !isStopped()) {
      String before = isOneProgram ? "the program" : "the loop";
      cell.outputs()
          .note(call.name() + " stands inside a loop, so it acts once, before " + before + ".");
    }
  }

  /** A check cannot split them either. It goes after them, since it is there to judge them. */
  private void enterAboveCheck(Call call) {
    int end = replacesProgram ? script.endOfBasic() : loops.endAround(call.index(), nextLine);
    enterUpTo(Math.max(call.index(), end));
    if (call.index() < end) {
      cell.outputs().note("%expect stands inside a loop or a block, so it acts once, after that.");
    }
  }

  /** The cell's own {@code %seconds} ends its program, but not its checks. */
  private void checkAfterPause() {
    for (Call call : checks()) {
      if (frontend.isInterrupted()) {
        return;
      }
      if (script.hasStatements(nextLine, call.index())) {
        throw Checks.incomplete(skippedNote().strip());
      }
      steps.remove(call);
      cell.check(call.argument());
    }
  }

  private void enterUpTo(int end) {
    skipBlankLines(end);
    if (isStopped() || nextLine >= end && !replacesProgram) {
      return;
    }
    int start = Math.min(nextLine, end);
    Source source = new Source(cell.origin(), start + 1, script.basic(start, end));
    boolean whole = replacesProgram;
    command = new Source(cell.origin(), start + 1, "");
    nextLine = end;
    replacesProgram = false;
    cell.work(basic -> whole ? basic.runProgram(source) : basic.enter(source));
    if (!frontend.isInterrupted()) {
      cell.machine().basic().firstSkippedRow().ifPresent(row -> skipFrom(row - 1, end));
    }
  }

  /**
   * Handles lines that did not run. After a pause the cell ends, and its last note names them.
   * After a held picture they are named here, and the remaining magics still run.
   */
  private void skipFrom(int index, int end) {
    if (cell.isPaused()) {
      nextLine = index;
      return;
    }
    String skipped = Notes.skipped(script, script.basicLines(index, end).boxed().toList());
    if (steps.stream().anyMatch(Call::isCheck) && script.hasStatements(index, end)) {
      throw Checks.incomplete(skipped);
    }
    cell.outputs().note(skipped);
  }

  private void skipBlankLines(int end) {
    while (nextLine < end && script.isBlank(nextLine)) {
      nextLine++;
    }
  }

  private boolean isStopped() {
    return cell.isPaused() || frontend.isInterrupted();
  }
}
