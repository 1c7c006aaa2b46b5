package tenprint.machine.mc1000;

import static org.assertj.core.api.Assertions.assertThat;
import static tenprint.machine.mc1000.board.SystemVariables.GAME_STATE;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.Clock;
import tenprint.machine.Key;
import tenprint.machine.mc1000.board.Memory;
import tenprint.machine.mc1000.board.Register;

class KeysTest {
  private final Bench bench = new Bench();
  private final Memory memory = bench.memory;

  @Test
  void aQueuedKeyWaitsForTheProgramAndIsSeenOnce() {
    bench.type("a{LEFT}");
    bench.clock.spend(Clock.SECOND);
    memory.poke(284, 0);
    assertThat(memory.peek(284)).isEqualTo('A');
    memory.poke(284, 0);
    assertThat(memory.peek(284)).isZero();
    bench.clock.spend(Clock.SECOND);
    assertThat(memory.peek(283)).isEqualTo('Y');
  }

  @Test
  void theUsualHookTellsWhetherAKeyIsDown() {
    memory.poke(288, 195);
    bench.type("?");
    assertThat(IntStream.of(285, 287, 283).map(memory::peek)).containsExactly(255, 255, (int) '?');
    bench.clock.spend(Clock.SECOND);
    assertThat(IntStream.of(285, 287, 283).map(memory::peek)).containsExactly(0, 0, (int) '?');
  }

  @Test
  void theRandomWordFollowsTimeAndTakesNoKey() {
    bench.type("A");
    bench.clock.spend(4 * Clock.MILLISECOND);
    assertThat(memory.peekWord(263)).isEqualTo(2 * 0xB2E7 & 0xFFFF);
    assertThat(bench.io.keyboard().held()).isEmpty();
  }

  @Test
  void waitingForAKeyAsksThroughAPrompt() {
    bench.answers.add("s");
    bench.call("C306C0");
    assertThat(bench.register(Register.A)).isEqualTo('S');
    assertThat(memory.get(284)).isEqualTo('S');
  }

  @Test
  void aKeyThatWasNoticedIsTheOneThatIsRead() {
    bench.type("XY");
    bench.call("CD09C0 47 CD06C0 C9"); // CALL status; LD B,A; CALL await
    assertThat(bench.register(Register.B)).isEqualTo(255);
    assertThat(bench.register(Register.A)).isEqualTo('X');
  }

  @Test
  void aLiveWaitRunsTheHookAndTakesAHeldKeyOnce() {
    bench.load(288, "C30004");
    bench.load(0x400, "210005 3601 C9");
    bench.io.keyboard().begin(true);
    bench.io.keyboard().press(Key.of('A'));
    bench.clock.at(Clock.SECOND, () -> bench.type("B"));
    bench.clock.at(Clock.SECOND / 2, () -> bench.io.keyboard().release(Key.of('A')));
    bench.call("CD06C0 47 CD06C0 C9");
    assertThat(bench.register(Register.B)).isEqualTo('A');
    assertThat(bench.register(Register.A)).isEqualTo('B');
    assertThat(memory.peek(0x500)).isOne();
  }

  @Test
  void keysThatAGameScansButIgnoresGoToItsWaits() {
    memory.set(GAME_STATE, 1);
    bench.type("ABCDE");
    assertThat(IntStream.range(0, 5).map(turn -> scanThenAwait("")))
        .containsExactly((int) 'A', (int) 'B', (int) 'C', (int) 'D', (int) 'E');
  }

  @Test
  void keysThatAGameReadsAfterAScanAreUsedUp() {
    memory.set(GAME_STATE, 1);
    bench.type("ABC");
    assertThat(scanThenAwait("3A1B01")).isEqualTo('C'); // LD A,(283)
  }

  @Test
  void aKeyThatEndsALoopOfScansIsUsedUp() {
    memory.set(GAME_STATE, 1);
    bench.type("AB");
    bench.call("CD27C0 28FB C306C0"); // CALL scan; JR Z,back; JP await
    assertThat(bench.register(Register.A)).isEqualTo('B');
  }

  @Test
  void ignoredKeysCanBeWithdrawn() {
    memory.set(GAME_STATE, 1);
    bench.type("AB");
    scanThenAwait("");
    bench.io.keyboard().withdraw(sender -> true);
    bench.type("C");
    assertThat(scanThenAwait("")).isEqualTo('C');
  }

  @Test
  void spaceWithAnArrowIsTheTriggerAndTheStick() {
    memory.set(GAME_STATE, 1);
    bench.io.keyboard().begin(true);
    Key.parse("{SPACE}{DOWN}").forEach(bench.io.keyboard()::press);
    bench.call("0632 CD27C0 10FB C9"); // Scans 50 times.
    assertThat(bench.register(Register.A)).isEqualTo(2);
    assertThat(IntStream.of(283, 284).map(memory::get)).containsExactly((int) 'Q', (int) '9');
  }

  /** Scans for a quarter of a second, with some code after each scan, and then waits for a key. */
  private int scanThenAwait(String code) {
    int back = 256 - 5 - code.length() / 2;
    bench.call("06FA CD27C0 %s 10%02X C306C0".formatted(code, back));
    return bench.register(Register.A);
  }

  @ParameterizedTest
  @CsvSource({"A, 253, 254", "A, 254, 255", "{ENTER}, 247, 247", "{FIRE}, 253, 223", "!, 253, 175"})
  void theMatrixIsReadThroughTheSoundChip(String key, int rows, int columns) {
    bench.type(key);
    bench.machine.out(32, 14);
    bench.machine.out(96, rows);
    bench.machine.out(32, 15);
    assertThat(bench.machine.in(64)).isEqualTo(columns);
  }
}
