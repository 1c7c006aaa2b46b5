package tenprint.machine.meg4.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.Clock;
import tenprint.machine.Sound;
import tenprint.machine.meg4.Bench;
import tenprint.machine.meg4.memory.Address;

class DspTest extends Bench {
  private static final int C4 = 49;
  private static final int TICK = 882;
  private final Dsp dsp = meg4.dsp();

  /** Waveform 1 is a looped square wave, and waveform 2 the same for 2,000 samples, once. */
  @BeforeEach
  void makeWaveforms() {
    square(1, 8, 8);
    square(2, 2000, 0);
  }

  @Test
  void anEffectPlaysOnceAtItsPitch() {
    effect(C4, 2, 0, 0);
    Sound sound = finish();
    assertThat(sound.seconds()).isCloseTo(2000 * 428 / Periods.CLOCK, within(0.001));
    assertThat(crossings(sound.samples())).isEqualTo(499);
    assertThat(sound.samples()[0]).isEqualTo((short) 16383);
  }

  @Test
  void aLoopedEffectLastsAPassForEachStepOfVolume() {
    effect(C4, 1, Effect.VOLUME, 50);
    assertThat(finish().seconds()).isCloseTo(50 * 8 * 428 / Periods.CLOCK, within(0.001));
  }

  /** The volumes after 15 ticks, of which the 6th and 12th are a row's first. */
  @ParameterizedTest
  @CsvSource({"0xA, 0x02, 38", "0xEB, 8, 48", "0xEC, 5, 0", "0xEC, 6, 64"})
  void anEffectsTicksGoRoundInSixes(int effect, int parameter, int volume) {
    effect(C4, 2, effect, parameter);
    peripherals.clock().waitUntil(290 * Clock.MILLISECOND);
    assertThat(memory.inb(Address.CHANNELS + 19)).isEqualTo(volume);
  }

  @Test
  void aDelayedEffectPlaysOnce() {
    effect(C4, 2, Effect.DELAY, 3);
    assertThat(finish().seconds()).isCloseTo(0.04 + 2000 * 428 / Periods.CLOCK, within(0.05));
  }

  @Test
  void volumeZeroSilencesAChannel() {
    effect(C4, 2, 0, 0);
    waitFrames(6);
    dsp.sfx(0, 0, 0);
    assertThat(finish().seconds()).isCloseTo(0.1, within(0.001));
  }

  @Test
  void theMixIsTheMeanOfTheSoundingChannels() {
    row(0, C4, 1, 0, 0);
    dsp.music(0, 0, 255);
    effect(C4, 2, Effect.VOLUME, 32);
    assertThat(finish().samples()[0]).isEqualTo((short) (32767 * 0.75 / 5));
  }

  @Test
  void musicThatHasNotBeenHeardPlaysThroughOnce() {
    row(0, C4, 1, 0, 0);
    row(4, C4, 0, 0, 0);
    dsp.music(0, 0, 255);
    assertThat(finish().samples()).hasSize(5 * 6 * TICK);
  }

  @Test
  void musicLoopsUntilTheFramesAreOver() {
    row(0, C4, 1, 0, 0);
    dsp.music(0, 0, 255);
    waitFrames(60);
    assertThat(finish().samples()).hasSize(Dsp.SAMPLE_RATE);
  }

  @Test
  void abortingCutsEverything() {
    effect(C4, 2, 0, 0);
    meg4.abort();
    waitFrames(9);
    assertThat(peripherals.speaker().takeRecording()).isEmpty();
  }

  @Test
  void theRegistersFollowTheMusic() {
    poke(Address.TRACK_SELECT, 3);
    row(1, C4, 1, Effect.SPEED, 2);
    row(2, 0, 0, Effect.JUMP, 1);
    row(70, C4, 0, 0, 0);
    dsp.music(3, 1, 255);
    assertThat(memory.read(Address.MUSIC_SPEED, 10))
        .containsExactly(6, 3, 1, 0, 71, 0, 0, 0, 1, 64);
    waitFrames(5);
    assertThat(memory.read(Address.MUSIC_SPEED, 4)).containsExactly(2, 3, 64, 0);
    dsp.music(3, 71, 255);
    assertThat(memory.read(Address.MUSIC_SPEED, 10)).containsOnly(0);
  }

  @Test
  void aHighSpeedIsATempo() {
    row(0, C4, 1, Effect.SPEED, 250);
    dsp.music(0, 0, 255);
    assertThat(finish().samples()).hasSize(3 * TICK);
  }

  @Test
  void musicKeepsItsPlaceLongAfterTheRecordingIsFull() {
    row(0, C4, 2, 0, 0);
    row(6, 0, 0, Effect.VOLUME, 1);
    dsp.music(0, 0, 255);
    peripherals.clock().waitUntil(3600 * Clock.SECOND);
    assertThat(memory.inw(Address.MUSIC_ROW)).isEqualTo(3600 * 50 / 6 % 7);
    assertThat(peripherals.speaker().takeRecording().orElseThrow().cut()).isTrue();
  }

  @Test
  void musicThatNobodyAsksAboutNeverFallsFarBehind() {
    AtomicLong heard = new AtomicLong();
    peripherals.speaker().listen((rate, position, samples, count) -> heard.set(position / rate));
    row(0, C4, 1, 0, 0);
    dsp.music(0, 0, 255);
    peripherals.clock().waitUntil(35 * Clock.SECOND);
    assertThat(heard.get()).isBetween(25L, 35L);
  }

  /** The second row has the effect, and its last tick is measured. */
  @ParameterizedTest
  @CsvSource({
    "0, 0x0, 0x0C, 1036, 32",
    "0, 0x1, 40, 972, 32",
    "0, 0x2, 40, 353, 32",
    "61, 0x3, 20, 676, 32",
    "61, 0x3, 99, 1036, 32",
    "0, 0x4, 0x3F, 485, 32",
    "0, 0x5, 0x10, 518, 37",
    "0, 0x6, 0x01, 518, 27",
    "0, 0x7, 0x34, 518, 47",
    "0, 0xA, 0x03, 518, 17",
    "0, 0xC, 99, 518, 64",
    "0, 0xE1, 128, 739, 32",
    "0, 0xE2, 128, 399, 32",
    "49, 0xE5, 8, 489, 32",
    "0, 0xEA, 5, 518, 37",
    "0, 0xEB, 5, 518, 27",
    "0, 0xEC, 5, 0, 0",
    "61, 0xED, 5, 1036, 32",
    "61, 0xED, 6, 518, 32",
    "0, 0x8, 9, 518, 32"
  })
  void effectsBendPitchAndVolume(int pitch, int effect, int parameter, int hertz, int volume) {
    row(0, C4, 1, Effect.VOLUME, 32);
    row(1, pitch, 0, effect, parameter);
    dsp.music(0, 0, 255);
    short[] last = Arrays.copyOfRange(finish().samples(), 11 * TICK, 12 * TICK);
    assertThat(crossings(last) * 25).isCloseTo(hertz, within(25));
    assertThat(Math.round(Math.abs(last[0]) / 64.0)).isEqualTo(volume);
  }

  @ParameterizedTest
  @CsvSource({"0x0, 0, 414", "0x9, 2, 926", "0xE9, 4, 82"})
  void effectsMoveThePosition(int effect, int parameter, int position) {
    row(0, C4, 2, effect, parameter);
    dsp.music(0, 0, 255);
    waitFrames(6);
    assertThat(memory.inw(Address.CHANNELS)).isEqualTo(position);
  }

  @ParameterizedTest
  @CsvSource({"1, 6848", "37, 856", "60, 226", "61, 214", "96, 28"})
  void pitchesHavePeriods(int pitch, int period) {
    assertThat(List.of(Periods.of(pitch), Periods.pitchOf(period))).containsExactly(period, pitch);
  }

  private void square(int number, int length, int loop) {
    poke(Address.WAVE_SELECT, number);
    pokeWords(Address.WAVE_WINDOW, length, 0, loop, 64 << 8);
    poke(
        Address.WAVE_WINDOW + 8,
        IntStream.range(0, length).map(i -> i % 8 < 4 ? 64 : -64).toArray());
  }

  private void effect(int... note) {
    poke(Address.EFFECTS, note);
    dsp.sfx(0, 0, 255);
  }

  private void row(int number, int... note) {
    poke(Address.TRACK_WINDOW + number * Note.ROW_SIZE, note);
  }

  private Sound finish() {
    meg4.finish();
    return peripherals.speaker().takeRecording().orElseThrow();
  }

  private static int crossings(short[] samples) {
    return (int)
        IntStream.range(1, samples.length).filter(i -> samples[i] * samples[i - 1] < 0).count();
  }
}
