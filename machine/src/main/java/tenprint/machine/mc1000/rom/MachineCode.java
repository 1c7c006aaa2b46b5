package tenprint.machine.mc1000.rom;

import static tenprint.machine.mc1000.board.SystemVariables.BLINK_HOOK;
import static tenprint.machine.mc1000.board.SystemVariables.GAME_STATE;
import static tenprint.machine.mc1000.board.SystemVariables.KEY;
import static tenprint.machine.mc1000.board.SystemVariables.KEY_WAITING;
import static tenprint.machine.mc1000.board.SystemVariables.RET;
import static tenprint.machine.mc1000.board.SystemVariables.SOUND_OWNER;

import java.util.function.IntPredicate;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.mc1000.board.Mc6847;
import tenprint.machine.mc1000.board.Memory;
import tenprint.machine.mc1000.board.Register;
import tenprint.machine.mc1000.board.Z80;
import tenprint.machine.mc1000.tape.Tape;

/**
 * Runs Z80 code. There is no ROM: at each of its entries a routine in Java runs instead. A {@link
 * Break} leaves the processor as it was, so that {@link #run} can go on from there.
 */
public final class MachineCode {
  /** The ROM's routines for the timer's interrupt and for the cursor's blink. */
  public static final int TIMER_ENTRY = 0xC55F;

  public static final int BLINK_ENTRY = 0xC0E9;

  /** Where a game's code starts, and below which its stack grows. */
  static final int GAME_START = 0x200;

  private static final int GAME_LOAD_ADDRESS = 0x100;

  /** The address that a call returns to. */
  private static final int CALLER = 0xFFFF;

  private static final long ENTRY_TIME = 20;

  private final Parts parts;
  private final Memory memory;
  private final Clock clock;
  private final Z80 cpu;
  private final Runnable[] entries = new Runnable[CALLER + 1 - Memory.ROM];

  private MachineCode(Parts parts) {
    this.parts = parts;
    memory = parts.memory();
    clock = parts.io().clock();
    cpu = new Z80(memory, parts.ports(), clock);
    leave();
  }

  /** A Z80 with all the firmware's entries defined. */
  public static MachineCode withRom(Parts parts) {
    MachineCode code = new MachineCode(parts);
    new SystemEntries(parts, code).define();
    new KeyEntries(parts, code).define();
    new GameEntries(parts, code).define();
    new TapeEntries(parts, code).define();
    return code;
  }

  public Z80 cpu() {
    return cpu;
  }

  /** Puts a routine at some addresses of the ROM. Unless it jumps, a RET follows it. */
  public void define(Runnable routine, int... addresses) {
    for (int address : addresses) {
      entries[address - Memory.ROM] = routine;
    }
  }

  /** Prepares a call of the code at an address, with the given stack pointer. */
  public void start(int address, int stack) {
    if (address == 0) {
      throw new Fault(
          "No code to call",
          "There is no code at address 0. CALL takes an address in plain digits, such as CALL 986.");
    }
    memory.set(KEY_WAITING, 0);
    cpu.set(Register.SP, stack);
    cpu.call(address, CALLER);
    cpu.enableInterrupts();
  }

  /**
   * TLOAD: loads a game over the system variables and all that follows them, and prepares to run
   * it.
   */
  public void startGame(Tape tape) {
    byte[] data = tape.data();
    if (data.length <= GAME_START - GAME_LOAD_ADDRESS
        || GAME_LOAD_ADDRESS + data.length > Memory.ROM) {
      throw new Fault("Not a game", "A tape of " + data.length + " bytes cannot be a game.");
    }
    parts.player().reset();
    parts.screen().setMode(Mc6847.MAPPED_OUT);
    for (int i = 0; i < data.length; i++) {
      memory.set(GAME_LOAD_ADDRESS + i, data[i]);
    }
    enterGame(GAME_START);
  }

  /** Runs what was started or interrupted, until it returns. A game never does. */
  public void run() {
    runUntil(address -> false);
  }

  /** Whether code has been started and has not returned. */
  public boolean isUnfinished() {
    return cpu.pc() != CALLER;
  }

  /** Ends the call, as if it had returned. */
  public void leave() {
    cpu.jump(CALLER);
  }

  /** Like {@link #run}, but stops on reaching a breakpoint. */
  void runUntil(IntPredicate breakpoint) {
    parts.blink().cancel();
    while (isUnfinished()) {
      if (clock.due()) {
        clock.poll();
      }
      step();
      if (breakpoint.test(cpu.pc())) {
        return;
      }
    }
  }

  void enterGame(int address) {
    memory.set(BLINK_HOOK, RET);
    memory.set(SOUND_OWNER, 0);
    memory.set(GAME_STATE, 0);
    memory.set(KEY, 0);
    parts.keys().forgetIgnored();
    cpu.set(Register.SP, GAME_START);
    cpu.jump(address);
    cpu.enableInterrupts();
  }

  private void step() {
    int address = cpu.pc();
    if (address < Memory.ROM) {
      cpu.step();
      return;
    }
    entryAt(address).run();
    clock.spend(ENTRY_TIME);
    if (cpu.pc() == address) {
      cpu.jump(cpu.pop());
    }
    cpu.takeInterrupt();
  }

  private Runnable entryAt(int address) {
    Runnable entry = entries[address - Memory.ROM];
    if (entry == null) {
      leave();
      throw new Fault(
          "Unknown ROM routine",
          "Machine code went to %s ($%<04X) in the MC1000's ROM, where Tenprint has no routine."
              .formatted(address));
    }
    return entry;
  }
}
