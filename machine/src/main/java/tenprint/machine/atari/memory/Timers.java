package tenprint.machine.atari.memory;

import static tenprint.machine.atari.memory.Locations.CDTMV;
import static tenprint.machine.atari.memory.Locations.RTCLOK;
import static tenprint.machine.atari.memory.Locations.VCOUNT;
import static tenprint.machine.atari.memory.Locations.WSYNC;

/** The locations that count frames and scan lines. They catch up only when they are used. */
public final class Timers {
  private static final int CLOCK_BYTES = 3;
  private static final int COUNTDOWN_BYTES = 10;

  private final Memory memory;
  private final Frames frames;
  private long frame;

  private Timers(Memory memory, Frames frames) {
    this.memory = memory;
    this.frames = frames;
    frame = frames.count();
  }

  public static void install(Memory memory, Frames frames) {
    Timers timers = new Timers(memory, frames);
    timers.serve(RTCLOK, CLOCK_BYTES);
    timers.serve(CDTMV, COUNTDOWN_BYTES);
    memory.onRead(VCOUNT, 1, address -> frames.scanLine() / 2);
    memory.onWrite(WSYNC, 1, (address, value) -> frames.finishLine());
  }

  private void serve(int address, int count) {
    memory.onRead(address, count, this::read);
    memory.onWrite(address, count, this::write);
  }

  private int read(int address) {
    catchUp();
    return memory.get(address);
  }

  private void write(int address, int value) {
    catchUp();
    memory.set(address, value);
  }

  private void catchUp() {
    long passed = frames.count() - frame;
    if (passed > 0) {
      frame += passed;
      countUp(passed);
      for (int timer = CDTMV; timer < CDTMV + COUNTDOWN_BYTES; timer += 2) {
        memory.setWord(timer, (int) Math.max(0, memory.getWord(timer) - passed));
      }
    }
  }

  private void countUp(long passed) {
    long carry = passed;
    for (int address = RTCLOK + CLOCK_BYTES - 1; address >= RTCLOK; address--) {
      carry += memory.get(address);
      memory.set(address, (int) carry);
      carry >>= 8;
    }
  }
}
