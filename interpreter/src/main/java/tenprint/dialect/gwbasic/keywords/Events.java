package tenprint.dialect.gwbasic.keywords;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import tenprint.engine.program.LineTarget;
import tenprint.engine.program.Position;
import tenprint.engine.runtime.Executor;
import tenprint.engine.runtime.Halt;
import tenprint.machine.Clock;
import tenprint.machine.pc.Pc;

/**
 * Looks for events before each statement, and calls their handlers. Until a program turns a trap
 * on, its code has no hook for this.
 */
public final class Events {
  private static final long IDLE_STEP = 10 * Clock.MILLISECOND;

  /** Leaves the running code for a handler. */
  private static final class Interrupt extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Position handler;

    Interrupt(Position handler) {
      super(null, null, false, false);
      this.handler = handler;
    }
  }

  private final Executor executor;
  private final Clock clock;
  private final Pc pc;
  private final ErrorTrap errors;
  private final Consumer<Position> watcher = this::beforeStatement;

  /** By name, such as KEY1. One is made when a statement first names it. */
  private final Map<String, EventTrap> traps = new LinkedHashMap<>();

  private boolean watching;
  private long timerPeriod;
  private long timerDue;
  private int fewestNotes;
  private int notes;

  public Events(Executor executor, Pc pc, ErrorTrap errors) {
    this.executor = executor;
    this.pc = pc;
    this.errors = errors;
    clock = executor.clock();
  }

  /** Runs until control reaches an end. A line that only jumps to itself waits for any events. */
  public Position run(Position start) {
    Position next = start;
    while (true) {
      try {
        return executor.run(next);
      } catch (Interrupt interrupt) {
        next = executor.gosub(interrupt.handler, executor.position());
      } catch (Halt halt) {
        if (!halt.isHolding() || traps.values().stream().noneMatch(EventTrap::isArmed)) {
          throw halt;
        }
        next = executor.position();
        clock.waitUntil(clock.now() + IDLE_STEP);
      }
    }
  }

  public void reset() {
    traps.clear();
    timerPeriod = 0;
    pc.keys().traps().disableAll();
    setWatching(false);
  }

  void setHandler(String event, LineTarget target) {
    trap(event).setHandler(target);
  }

  /** The hook stays after an OFF, since many programs switch their traps all the time. */
  void setMode(String event, EventTrap.Mode mode) {
    if (event.equals("TIMER") && !trap(event).isEnabled()) {
      timerDue = clock.now() + timerPeriod;
    }
    trap(event).setMode(mode);
    setWatching(watching || mode == EventTrap.Mode.ON);
  }

  void setTimerPeriod(long microseconds) {
    timerPeriod = microseconds;
    timerDue = clock.now() + microseconds;
  }

  void setFewestNotes(int count) {
    fewestNotes = count;
  }

  private void setWatching(boolean wanted) {
    if (wanted != watching) {
      watching = wanted;
      executor.setWatching(watcher, wanted);
    }
  }

  private void beforeStatement(Position position) {
    if (!position.line().isNumbered()) {
      return;
    }
    poll();
    if (!errors.isHandling()) {
      for (EventTrap trap : traps.values()) {
        Position handler = trap.take(executor.stack().calls());
        if (handler != null) {
          throw new Interrupt(handler);
        }
      }
    }
  }

  private void poll() {
    if (timerPeriod > 0 && clock.now() >= timerDue) {
      timerDue = clock.now() + timerPeriod;
      trap("TIMER").signal();
    }
    for (int keys = pc.keys().takeTrapped(); keys != 0; keys &= keys - 1) {
      trap("KEY" + Integer.numberOfTrailingZeros(keys)).signal();
    }
    if (isEnabled("PLAY")) {
      int before = notes;
      notes = pc.beeper().queued();
      if (before >= fewestNotes && notes < fewestNotes) {
        trap("PLAY").signal();
      }
    }
    if (isEnabled("STRIG0") && pc.joystick().takePress()) {
      trap("STRIG0").signal();
    }
  }

  private boolean isEnabled(String event) {
    return traps.containsKey(event) && traps.get(event).isEnabled();
  }

  private EventTrap trap(String event) {
    return traps.computeIfAbsent(event, first -> new EventTrap());
  }
}
