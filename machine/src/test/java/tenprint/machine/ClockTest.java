package tenprint.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClockTest {
  private final Clock clock = new Clock();
  private final List<Long> rings = new ArrayList<>();

  @Test
  void aWaitRingsEachAlarmAtItsOwnTime() {
    clock.every(300, () -> rings.add(clock.now()));
    clock.at(450, () -> rings.add(clock.now()));
    clock.waitUntil(1000);
    assertThat(rings).containsExactly(300L, 450L, 600L, 900L);
    assertThat(clock.now()).isEqualTo(1000);
  }

  @Test
  void anInterruptLoadSlowsWorkButNotWaitsOrAlarms() {
    clock.spend(100);
    clock.at(1000, () -> rings.add(clock.now()));
    clock.setInterruptLoad(0.5);
    clock.spend(200);
    assertThat(clock.now()).isEqualTo(400);
    clock.waitUntil(1300);
    assertThat(rings).containsExactly(1000L);
    clock.setInterruptLoad(0);
    clock.spend(200);
    assertThat(clock.now()).isEqualTo(1500);
  }

  @Test
  void aLatePollRingsOnceForEachPeriod() {
    Clock.Alarm alarm = clock.every(100, () -> rings.add(clock.now()));
    clock.spend(250);
    clock.poll();
    alarm.cancel();
    clock.waitUntil(1000);
    assertThat(rings).containsExactly(250L, 250L);
  }

  @Test
  void borrowedTimeEndsAtTheNextAlarmAndIsCountedWhenSettled() {
    clock.poll();
    clock.at(500, () -> {});
    assertThat(clock.borrow()).isEqualTo(500);
    clock.settle(-20);
    assertThat(clock.now()).isEqualTo(520);
    assertThat(clock.due()).isTrue();
  }

  @Test
  void aStopIsTakenOnceAndEndsAWait() {
    clock.at(100, () -> clock.stop(Break.Reason.TIME_UP));
    assertThatThrownBy(() -> clock.waitUntil(Clock.SECOND)).isInstanceOf(Break.class);
    assertThat(clock.now()).isEqualTo(100);
    clock.waitUntil(Clock.SECOND);
    assertThat(clock.now()).isEqualTo(Clock.SECOND);
  }
}
