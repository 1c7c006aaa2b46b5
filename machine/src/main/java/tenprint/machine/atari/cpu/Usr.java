package tenprint.machine.atari.cpu;

import static tenprint.machine.atari.memory.Locations.FR0;

import java.util.Arrays;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.atari.memory.Frames;
import tenprint.machine.atari.memory.Memory;

/** Calls machine code as Atari's BASICs do, on machine time. */
public final class Usr {
  /** The address in the cartridge to which the code's last RTS leads. */
  private static final int RETURN = 0xBFF0;

  private final Memory memory;
  private final Clock clock;
  private final Cpu cpu;
  private Call interrupted;

  /** Time that has passed but is less than a microsecond, in millionths of a cycle. */
  private long owed;

  private record Call(int address, int[] arguments) {
    boolean isSameAs(Call other) {
      return other != null && address == other.address && Arrays.equals(arguments, other.arguments);
    }
  }

  public Usr(Memory memory, Clock clock) {
    this.memory = memory;
    this.clock = clock;
    cpu = new Cpu(memory);
  }

  /**
   * Runs the code until it returns, and gives the unsigned word that it leaves at 212.
   *
   * @param pushCount whether the first byte on the stack is the number of arguments
   * @throws Break if it is stopped; making the same call next goes on from where it was
   * @throws Fault if it jumps into ROM or meets a byte that is no instruction
   */
  public int call(int address, boolean pushCount, int... arguments) {
    Call call = new Call(address & 0xFFFF, arguments.clone());
    if (!call.isSameAs(interrupted)) {
      enter(call, pushCount);
    }
    interrupted = null;
    try {
      run();
    } catch (Break stop) {
      interrupted = call;
      throw stop;
    }
    return memory.getWord(FR0);
  }

  /** Forgets a call that was stopped, so that the next one starts afresh. */
  public void abandon() {
    interrupted = null;
  }

  private void enter(Call call, boolean pushCount) {
    cpu.reset(call.address());
    cpu.pushWord(RETURN - 1);
    for (int i = call.arguments().length - 1; i >= 0; i--) {
      cpu.push(call.arguments()[i]);
      cpu.push(call.arguments()[i] >> 8);
    }
    if (pushCount) {
      cpu.push(call.arguments().length);
    }
    memory.setWord(FR0, call.address());
  }

  private void run() {
    while (cpu.pc() < Memory.ROM) {
      if (clock.due()) {
        clock.poll();
      }
      owed += cpu.step() * Clock.SECOND;
      clock.spend(owed / Frames.CYCLE_RATE);
      owed %= Frames.CYCLE_RATE;
    }
    if (cpu.pc() != RETURN) {
      throw new Fault(
          "Jump into ROM",
          String.format(
              "The machine code went to %d ($%<04X), in the Atari's ROM. Tenprint has no ROM, so"
                  + " only code in RAM can run.",
              cpu.pc()));
    }
  }
}
