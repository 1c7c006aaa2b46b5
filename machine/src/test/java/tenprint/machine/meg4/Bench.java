package tenprint.machine.meg4;

import tenprint.machine.Peripherals;
import tenprint.machine.ScriptedTeletype;
import tenprint.machine.meg4.memory.Memory;

/** A fresh console on the test bench, plugged into a teletype that keeps everything. */
public abstract class Bench extends ScriptedTeletype {
  protected final Peripherals peripherals = Peripherals.of(this, null);
  protected final Meg4 meg4 = new Meg4(peripherals);
  protected final Memory memory = meg4.memory();

  protected void poke(int address, int... bytes) {
    for (int i = 0; i < bytes.length; i++) {
      memory.outb(address + i, bytes[i]);
    }
  }

  protected void pokeWords(int address, int... words) {
    for (int i = 0; i < words.length; i++) {
      memory.outw(address + 2 * i, words[i]);
    }
  }

  protected void waitFrames(int count) {
    for (int i = 0; i < count; i++) {
      meg4.frames().next();
    }
  }
}
