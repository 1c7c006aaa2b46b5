package tenprint.machine.atari.rom;

import static tenprint.machine.atari.memory.Locations.CDTMA;
import static tenprint.machine.atari.memory.Locations.CDTMV;
import static tenprint.machine.atari.memory.Locations.CRITIC;
import static tenprint.machine.atari.memory.Locations.NMIEN;
import static tenprint.machine.atari.memory.Locations.VDSLST;
import static tenprint.machine.atari.memory.Locations.VVBLKD;
import static tenprint.machine.atari.memory.Locations.VVBLKI;

import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.Keyboard;
import tenprint.machine.Peripherals;
import tenprint.machine.atari.cpu.Cpu;
import tenprint.machine.atari.cpu.Rom;
import tenprint.machine.atari.cpu.Usr;
import tenprint.machine.atari.memory.Frames;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.memory.Timers;
import tenprint.machine.atari.video.Video;

/**
 * ANTIC's two interrupts: the vertical blank's, and the display list's. An alarm is set for them
 * only while a program has machine code on one, so they cost other programs nothing.
 */
public final class Interrupts {
  private static final int DISPLAY_LIST = 0x80;
  private static final int VERTICAL_BLANK = 0x40;

  /** An RTI in the XL's OS. */
  private static final int NO_ROUTINE = 0xC0CE;

  private final Memory memory;
  private final Frames frames;
  private final Clock clock;
  private final Keyboard keyboard;
  private final Video video;
  private final Usr usr;
  private final Timers timers;
  private final VerticalBlank blank;

  /** Set for the next interrupt, or null. */
  private Clock.Alarm alarm;

  /** The next interrupt's line, counted from power-on. */
  private long line;

  private boolean serving;

  public Interrupts(
      Peripherals peripherals, Memory memory, Frames frames, Video video, Rom rom, Usr usr) {
    this.memory = memory;
    this.frames = frames;
    this.video = video;
    this.usr = usr;
    clock = peripherals.clock();
    keyboard = peripherals.keyboard();
    timers = new Timers(memory, frames);
    blank = new VerticalBlank(memory, rom, timers, video);
    rom.define(NO_ROUTINE, Cpu::returnFromInterrupt);
    reset();
    for (int word : new int[] {VDSLST, VVBLKI, VVBLKD, CDTMV, CDTMV + 2, CDTMA, CDTMA + 2}) {
      memory.onWrite(word, 2, this::write);
    }
    memory.onWrite(CRITIC, 1, this::write);
    memory.onWrite(NMIEN, 1, this::write);
  }

  /**
   * Lets a whole frame be drawn, so that the picture of a run that has ended shows its routines.
   */
  public void finishFrame() {
    long end = frames.count() + 2;
    while (alarm != null && frames.count() < end) {
      alarm.cancel();
      clock.spend(Math.max(0, Frames.timeOf(line) - clock.now()));
      interrupt();
    }
  }

  /**
   * Lets the routines go on while a line only jumps to itself: for as long as the keyboard is live,
   * and otherwise for a minute.
   */
  public void idle() {
    long end = clock.now() + Keyboard.PATIENCE;
    while (alarm != null && (keyboard.isLive() || clock.now() < end)) {
      frames.awaitNext();
    }
  }

  private void reset() {
    blank.reset();
    memory.setWord(VDSLST, NO_ROUTINE);
    memory.set(NMIEN, VERTICAL_BLANK);
  }

  private void write(int address, int value) {
    timers.write(address, value);
    if (serving) {
      return;
    }
    if (address == NMIEN && !isEnabled(DISPLAY_LIST)) {
      video.forgetRaster();
    }
    updateShortcuts();
    if (alarm == null && hasRoutines()) {
      schedule((frames.count() + 1) * Frames.LINES);
    }
  }

  /** Where the OS's own routine is all that runs, the timers and the video act without an alarm. */
  private void updateShortcuts() {
    boolean firstStage = isEnabled(VERTICAL_BLANK) && blank.isStandard();
    boolean secondStage = firstStage && !blank.isCritical();
    timers.runFreely(firstStage, secondStage);
    if (!hasBlankRoutine()) {
      video.setShadowing(secondStage);
    }
  }

  private void schedule(long next) {
    line = next;
    frames.holdBefore(line);
    alarm = clock.at(Frames.timeOf(line), this::interrupt);
  }

  private void interrupt() {
    alarm = null;
    serving = true;
    frames.resumeFrom(line);
    try {
      serve();
    } catch (Fault fault) {
      reset();
      throw new Fault(
          fault.title(),
          fault.getMessage()
              + " It was running as an interrupt routine. All of those have now been removed.");
    } finally {
      serving = false;
      updateShortcuts();
      scheduleNext();
    }
  }

  private void serve() {
    if (line % Frames.LINES != 0 && hasListRoutine()) {
      usr.interrupt(cpu -> cpu.jump(memory.getWord(VDSLST)));
    } else if (line % Frames.LINES == 0 && hasBlankRoutine()) {
      usr.interrupt(blank::enter);
      video.setShadowing(blank.copiedShadows());
    }
  }

  /**
   * An interrupt that came during another's routine is served after it, unless it is a frame old.
   */
  private void scheduleNext() {
    long next = Math.max(line + 1, frames.line() - Frames.LINES);
    if (!hasRoutines()) {
      frames.release();
      return;
    }
    boolean listed = hasListRoutine();
    while (next % Frames.LINES != 0 && !(listed && video.interruptsAt(Frames.scanLine(next)))) {
      next++;
    }
    schedule(next);
  }

  private boolean hasRoutines() {
    return hasBlankRoutine() || hasListRoutine();
  }

  private boolean hasBlankRoutine() {
    return isEnabled(VERTICAL_BLANK) && !blank.isStandard();
  }

  private boolean hasListRoutine() {
    return isEnabled(DISPLAY_LIST) && memory.getWord(VDSLST) < Memory.ROM;
  }

  private boolean isEnabled(int interrupt) {
    return (memory.get(NMIEN) & interrupt) != 0;
  }
}
