package tenprint.machine.meg4;

import java.util.ArrayDeque;
import java.util.Deque;
import tenprint.machine.Peripherals;
import tenprint.machine.Teletype;
import tenprint.machine.meg4.memory.Memory;

/** A fresh console on the test bench, plugged into a teletype that keeps everything. */
public abstract class Bench {
  protected final StringBuilder transcript = new StringBuilder();
  protected final StringBuilder paper = new StringBuilder();
  protected final Deque<String> answers = new ArrayDeque<>();
  protected final Peripherals peripherals = Peripherals.of(new Keeper(), null);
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

  private final class Keeper implements Teletype {
    @Override
    public void print(String text) {
      transcript.append(text);
    }

    @Override
    public void printOnPaper(String text) {
      paper.append(text);
    }

    @Override
    public String readLine() {
      return answers.remove();
    }

    @Override
    public void note(String text) {
      throw new AssertionError("The console has no remarks to make: " + text);
    }
  }
}
