package tenprint.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SpeakerTest implements SoundSource {
  private final Clock clock = new Clock();
  private final Speaker speaker = new Speaker(clock);
  private short level;

  @Test
  void keepsThePausesInsideASoundButNotAtItsEnds() {
    speaker.connect(this);
    play(0, 5);
    play(7, 2);
    play(0, 1);
    play(9, 1);
    play(0, 5);
    assertThat(speaker.takeRecording().orElseThrow().samples()).containsExactly(7, 7, 0, 9);
    assertThat(speaker.takeRecording()).isEmpty();
  }

  @Test
  void cutsARecordingAtItsLimit() {
    speaker.connect(this);
    play(1, 1_000_000);
    Sound sound = speaker.takeRecording().orElseThrow();
    assertThat(sound.seconds()).isEqualTo(Speaker.MAX_SECONDS);
    assertThat(sound.cut()).isTrue();
  }

  @Test
  void aLowerLimitSparesWhatIsNotYetRendered() {
    speaker.connect(this);
    play(1, 100);
    speaker.recordAtMost(3);
    assertThat(speaker.takeRecording().orElseThrow().samples()).containsExactly(1, 1, 1);
  }

  @Test
  void aLowerLimitAlsoCutsWhatIsRendered() {
    speaker.connect(this);
    play(1, 100);
    speaker.catchUp();
    speaker.recordAtMost(3);
    Sound sound = speaker.takeRecording().orElseThrow();
    assertThat(sound.samples()).containsExactly(1, 1, 1);
    assertThat(sound.cut()).isTrue();
  }

  private void play(int newLevel, int seconds) {
    speaker.catchUp();
    level = (short) newLevel;
    clock.spend(seconds * Clock.SECOND);
  }

  @Override
  public int sampleRate() {
    return 1;
  }

  @Override
  public boolean isSilent() {
    return level == 0;
  }

  @Override
  public void render(short[] samples, int offset, int count) {
    Arrays.fill(samples, offset, offset + count, level);
  }

  @Override
  public void skip(long count) {}
}
