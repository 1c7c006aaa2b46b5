package tenprint.dialect.meg4.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tenprint.dialect.meg4.runtime.Body;
import tenprint.dialect.meg4.runtime.Calls;
import tenprint.dialect.meg4.runtime.Continuation;
import tenprint.dialect.meg4.runtime.Routine;
import tenprint.dialect.meg4.syntax.Cell;
import tenprint.engine.basic.Basic;
import tenprint.engine.program.Line;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.Executor;
import tenprint.engine.runtime.Halt;
import tenprint.machine.Break;
import tenprint.machine.Monitor;
import tenprint.machine.meg4.Frames;
import tenprint.machine.meg4.Meg4;
import tenprint.machine.meg4.video.FrontBuffer;

/** Runs a cell: its top level, then its {@code setup}, then its {@code loop} once a frame. */
public final class Runner {
  private final Executor executor;
  private final Monitor monitor;
  private final Frames frames;
  private final FrontBuffer frontBuffer;
  private final Calls calls;
  private final Continuation continuation;
  private boolean atTopLevel;
  private Position stoppedAt;
  private boolean endedInRoutine;

  public Runner(Basic basic, Meg4 machine, Calls calls, Continuation continuation) {
    this.calls = calls;
    this.continuation = continuation;
    executor = basic.executor();
    monitor = basic.peripherals().monitor();
    frames = machine.frames();
    frontBuffer = machine.frontBuffer();
  }

  public List<Runnable> plan(Cell cell) {
    List<Runnable> work = new ArrayList<>();
    work.add(() -> topLevel(cell.listing().start()));
    cell.ownBody(Routine.SETUP).ifPresent(setup -> work.add(() -> calls.start(setup)));
    cell.ownBody(Routine.LOOP).ifPresent(loop -> work.add(() -> animate(loop, Long.MAX_VALUE)));
    return work;
  }

  public void run(List<Runnable> work) {
    continuation.start(work);
    stoppedAt = null;
    endedInRoutine = false;
    for (Runnable step = continuation.next(); step != null; step = continuation.next()) {
      executor.moveTo(null);
      atTopLevel = false;
      step.run();
    }
  }

  public boolean isAtTopLevel() {
    return atTopLevel;
  }

  /** The line at which the last run paused or held its picture, if that was in its top level. */
  public Optional<Line> stoppedLine() {
    return Optional.ofNullable(stoppedAt).map(Position::line);
  }

  /** Whether the last run ended inside a call that its top level made. */
  public boolean endedInRoutine() {
    return endedInRoutine;
  }

  private void topLevel(Position from) {
    atTopLevel = true;
    long haltsBefore = calls.halts();
    try {
      executor.run(from);
    } catch (Break stop) {
      Position at = executor.position();
      continuation.suspend(at, () -> topLevel(at));
      stoppedAt = at;
      throw stop;
    } catch (Halt halt) {
      stoppedAt = halt.isHolding() && executor.stack().calls() == 0 ? executor.position() : null;
      throw halt;
    } finally {
      endedInRoutine = calls.halts() > haltsBefore;
    }
  }

  /**
   * Calls {@code loop} once a frame. The animation starts at a frame boundary, so that each picture
   * shows a whole frame.
   */
  private void animate(Body loop, long most) {
    long left = Math.min(most, monitor.frames());
    if (left == 0) {
      return;
    }
    try {
      frames.next();
      monitor.startAnimation();
      for (boolean slow = true; left > 0; frames.next()) {
        left--;
        slow = frame(loop, slow);
      }
    } catch (Break stop) {
      long rest = left;
      continuation.dropUnresumable();
      continuation.suspend(null, () -> animate(loop, rest));
      throw stop;
    }
  }

  /**
   * Calls {@code loop} once, and returns whether that took more than a frame. The front buffer is
   * used only after such a slow frame, since it costs a copy of the screen.
   */
  private boolean frame(Body loop, boolean slow) {
    long number = frames.number();
    if (slow) {
      frontBuffer.hold();
    }
    try {
      calls.start(loop);
    } finally {
      frontBuffer.release();
    }
    return frames.number() > number;
  }
}
