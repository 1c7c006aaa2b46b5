package tenprint.machine.mc1000;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tenprint.machine.Clock;
import tenprint.machine.mc1000.board.Memory;

class MemoryTest {
  private final Bench bench = new Bench();
  private final Memory memory = bench.memory;

  @Test
  void videoRamIsBankedOverMainRam() {
    memory.poke(33000, 5);
    assertThat(bench.io.monitor().takeDrawn()).isFalse();
    bench.machine.out(128, 0);
    memory.poke(33000, 99);
    assertThat(memory.peek(33000)).isEqualTo(99);
    assertThat(bench.io.monitor().takeDrawn()).isTrue();
    bench.machine.console().print("A");
    assertThat(memory.peek(33000)).isEqualTo(5);
  }

  @Test
  void theBlinkUndoesAnOutUnlessItIsStopped() {
    bench.machine.out(128, 0);
    bench.clock.waitUntil(Clock.SECOND);
    assertThat(memory.peek(33000)).isZero();
    memory.poke(304, 201);
    bench.machine.out(128, 0);
    bench.clock.waitUntil(2 * Clock.SECOND);
    assertThat(memory.peek(33000)).isEqualTo(' ');
  }

  @Test
  void romAndEmptyPortsAreConstant() {
    memory.poke(60000, 1);
    assertThat(memory.peek(60000)).isEqualTo(255);
    assertThat(IntStream.of(200, 1, 4).map(bench.machine::in)).containsExactly(255, 255, 254);
  }

  @Test
  void aWatcherHearsOfBasicAndMachineCodeAlike() {
    List<String> heard = new ArrayList<>();
    Memory.Watcher watcher =
        new Memory.Watcher() {
          @Override
          public void beforeAccess(int address, boolean writing) {
            heard.add((writing ? "write " : "read ") + address);
            memory.set(address, 7);
          }

          @Override
          public void afterChange(int address) {
            heard.add("changed " + address);
          }
        };
    memory.watch(watcher).cover(1000, 1002);
    assertThat(memory.peek(1000)).isEqualTo(7);
    memory.poke(1000, 7);
    memory.poke(1002, 1);
    bench.call("3E2A 32E903 C9"); // LD A,42; LD (1001),A
    assertThat(heard).containsExactly("read 1000", "write 1000", "write 1001", "changed 1001");
  }
}
