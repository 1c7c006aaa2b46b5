package tenprint.machine.mc1000;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.Sound;
import tenprint.machine.mc1000.sound.Player;

class SoundTest {
  private final Bench bench = new Bench();
  private final Player player = bench.machine.player();

  private Sound finish() {
    player.finish();
    return bench.io.speaker().takeRecording().orElseThrow();
  }

  private static double hertz(Sound sound) {
    short[] samples = sound.samples();
    return IntStream.range(1, samples.length)
            .filter(i -> samples[i - 1] < 0 && samples[i] >= 0)
            .count()
        / sound.seconds();
  }

  private static double strength(Sound sound, double hertz) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < sound.samples().length; i++) {
      double angle = 2 * Math.PI * hertz * i / sound.sampleRate();
      real += sound.samples()[i] * Math.cos(angle);
      imaginary += sound.samples()[i] * Math.sin(angle);
    }
    return Math.hypot(real, imaginary);
  }

  private void setRegisters(int... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      bench.machine.out(32, pairs[i]);
      bench.machine.out(96, pairs[i + 1]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 73, 100, 440.4, .548",
    "1, 64, 150, 262, .82",
    "2, 41, 100, 110, .82",
    "1, 123, 120, 3995, .657"
  })
  void aNoteSoundsInFullAtItsPitch(int beat, int note, int duration, double hertz, double seconds) {
    player.tempo(255, beat, 1);
    player.sound(note, duration, 1);
    Sound sound = finish();
    assertThat(hertz(sound)).isCloseTo(hertz, withinPercentage(1.5));
    assertThat(sound.seconds()).isCloseTo(seconds, withinPercentage(1));
  }

  @Test
  void notesWaitForTheirOwnChannelOnly() {
    player.tempo(1, 3, 2);
    player.tempo(255, 1, 1);
    player.sound(0, 255, 1);
    for (int i = 0; i < 20; i++) {
      player.sound(82, 8, 2);
    }
    assertThat(finish().seconds()).isCloseTo(20 * 33 / 367.0, withinPercentage(1));
  }

  @Test
  void aNoteThatNoneFollowsIsStruckAgain() {
    player.tempo(1, 1, 3);
    player.sound(73, 30, 3);
    bench.clock.waitUntil(2 * Clock.SECOND);
    assertThat(finish().seconds()).isCloseTo(2, withinPercentage(1));
  }

  @Test
  void theTempoOutlivesTheRunAndSilenceIsFree() {
    player.tempo(255, 1, 1);
    player.finish();
    bench.clock.spend(100_000_000_000L * Clock.SECOND);
    player.sound(73, 100, 1);
    assertThat(finish().seconds()).isCloseTo(.548, withinPercentage(1));
  }

  @Test
  void aNoteTooHighToHearIsFreeToo() {
    player.tempo(255, 1, 1);
    player.sound(176, 1, 1);
    bench.clock.spend(100_000_000 * Clock.SECOND);
    player.finish();
    assertThat(bench.io.speaker().takeRecording()).isEmpty();
  }

  @Test
  void aChannelIsSilentAtBeatZeroOrOnceTurnedOff() {
    player.tempo(100, 0, 1);
    player.sound(73, 50, 1);
    player.tempo(100, 1, 2);
    player.sound(255, 1, 2);
    player.sound(73, 50, 2);
    player.finish();
    assertThat(bench.io.speaker().takeRecording()).isEmpty();
    assertThatThrownBy(() -> player.sound(73, 1, 3))
        .isInstanceOf(Fault.class)
        .hasMessageContaining("TEMPO");
  }

  @Test
  void theBellIsShortHighAndFreeOfAliases() {
    bench.machine.console().print("\7");
    Sound sound = finish();
    assertThat(sound.seconds()).isCloseTo(.04, withinPercentage(2));
    assertThat(hertz(sound)).isCloseTo(3496, withinPercentage(2));
    assertThat(strength(sound, 22_050 - 5 * 3495.7)).isLessThan(strength(sound, 3495.7) / 100);
  }

  @Test
  void noiseDiesWithItsEnvelope() {
    setRegisters(6, 10, 7, 0x77, 8, 16, 12, 16, 13, 0);
    bench.clock.spend(5 * Clock.SECOND);
    assertThat(finish().seconds()).isCloseTo(15 * 4096 * 16 / 1_789_772.0, withinPercentage(1));
  }

  @Test
  void aRepeatingEnvelopeGoesOn() {
    setRegisters(0, 254, 7, 0x7E, 8, 16, 12, 1, 13, 14);
    bench.clock.spend(Clock.SECOND);
    assertThat(finish().seconds()).isCloseTo(1, withinPercentage(1));
  }
}
