package tenprint.machine.atari.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.Clock;
import tenprint.machine.Key;
import tenprint.machine.atari.Bench;
import tenprint.machine.atari.os.Cio;

class ControlsTest extends Bench {
  private void type(String keys) {
    peripherals.keyboard().type(Key.parse(keys));
  }

  private int getKey() {
    cio.close(1);
    cio.open(1, Cio.READ, 0, "K:");
    return cio.get(1);
  }

  @Test
  void everythingStartsAtRest() {
    assertThat(peek(624, 8)).containsOnly(228);
    assertThat(peek(632, 4)).containsOnly(15);
    assertThat(peek(636, 12)).containsOnly(1);
  }

  @Test
  void keysHaveTheirHardwareCodes() {
    type("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 {ENTER}{ESC}-=+*!{UP}{RIGHT}a");
    int[] codes = {
      63, 21, 18, 58, 42, 56, 61, 57, 13, 1, 5, 0, 37, 35, 8, 10, 47, 40, 62, 45, 11, 16, 46, 22,
      43, 23, 50, 31, 30, 26, 24, 29, 27, 51, 53, 48, 33, 12, 28, 14, 15, 6, 7, 95, 142, 135, 63
    };
    for (int code : codes) {
      assertThat(memory.peek(764)).isEqualTo(code);
      clock.spend(Clock.SECOND);
    }
  }

  @Test
  void getTakesTheKeyThatPeekSawUnlessItWasDiscarded() {
    type("ABC");
    memory.peek(764);
    assertThat(getKey()).isEqualTo('A');
    clock.spend(Clock.SECOND);
    memory.peek(764);
    memory.poke(764, 255);
    assertThat(getKey()).isEqualTo('C');
    memory.poke(764, 12);
    assertThat(getKey()).isEqualTo(155);
  }

  @Test
  void theLocksChangeWhatIsTyped() {
    type("aaa");
    assertThat(getKey()).isEqualTo('A');
    memory.poke(702, 0);
    assertThat(getKey()).isEqualTo('a');
    memory.poke(694, 128);
    assertThat(getKey()).isEqualTo('a' + 128);
  }

  @ParameterizedTest
  @CsvSource({
    "{UP},632,14", "{DOWN},632,13", "{LEFT},632,11", "{RIGHT},54016,247", "{FIRE},644,0",
    "{SPACE},53264,0", "{START},53279,6", "{SELECT},53279,5", "{OPTION},53279,3", "A,53775,251"
  })
  void aSwitchIsHeldForAMoment(String key, int address, int pressed) {
    int atRest = memory.peek(address);
    type(key);
    assertThat(memory.peek(address)).isEqualTo(pressed);
    clock.spend(Clock.SECOND);
    assertThat(memory.peek(address)).isEqualTo(atRest);
  }

  @Test
  void readingTheStickLosesNoLetter() {
    type("Q{LEFT}");
    memory.peek(632);
    clock.spend(Clock.SECOND);
    memory.peek(632);
    assertThat(memory.peek(764)).isEqualTo(47);
  }
}
