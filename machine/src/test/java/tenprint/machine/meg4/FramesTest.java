package tenprint.machine.meg4;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.Clock;
import tenprint.machine.meg4.memory.Address;

class FramesTest extends Bench {

  @Test
  void sixtyFramesMakeASecond() {
    waitFrames(60);
    assertThat(peripherals.clock().now()).isEqualTo(Clock.SECOND);
    assertThat(memory.ini(Address.UPTIME)).isEqualTo(1000);
  }

  @Test
  void timeMovesOnceAFrame() {
    waitFrames(1);
    peripherals.clock().spend(10_000);
    assertThat(meg4.frames().time()).isEqualTo(16);
    waitFrames(1);
    assertThat(meg4.frames().time()).isEqualTo(33);
    assertThat(memory.inb(Address.SPARE_TIME)).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({"15, 0", "16, 1", "500, 30", "65537, 0", "-1, 3932"})
  void delayWaitsWholeFrames(int milliseconds, long frames) {
    meg4.frames().delay(milliseconds);
    assertThat(meg4.frames().number()).isEqualTo(frames);
  }

  @Test
  void theUnixTimeIsTheRealOne() {
    int before = (int) (System.currentTimeMillis() / 1000);
    assertThat(memory.ini(Address.UNIX_TIME)).isBetween(before, meg4.frames().now());
  }
}
