package tenprint.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class KeyboardTest extends ScriptedTeletype {
  private final Clock clock = new Clock();
  private final Keyboard keyboard = new Keyboard(clock, this);

  @Test
  void keysAreCharactersOrNamesInBraces() {
    assertThat(Key.parse("é{left}{{{SPACE}"))
        .extracting(Key::name)
        .containsExactly("é", "LEFT", "{", " ");
    assertThatThrownBy(() -> Key.parse("{UPP}")).hasMessageContaining("No key is named {UPP}");
  }

  @Test
  void aQueuedKeyWaitsUntilTheProgramLooksAndThenComesUpAgain() {
    keyboard.type(Key.parse("AB"));
    clock.spend(Clock.SECOND);
    assertThat(keyboard.scan()).contains(new Key("A"));
    clock.spend(110 * Clock.MILLISECOND);
    assertThat(keyboard.scan()).isEmpty();
    assertThat(keyboard.held()).isEmpty();
    clock.spend(50 * Clock.MILLISECOND);
    assertThat(keyboard.scan()).contains(new Key("B"));
  }

  @Test
  void aWaitWithNoKeyQueuedAsks() {
    answers.add("");
    assertThat(keyboard.await()).isEqualTo(Key.ENTER);
  }

  @Test
  void aMinuteOfPollingInVainPauses() {
    assertThatThrownBy(
            () -> {
              for (int second = 0; second < 100; second++) {
                keyboard.scan();
                clock.waitUntil(clock.now() + Clock.SECOND);
              }
            })
        .hasMessage("NO_KEYS");
    assertThat(clock.now()).isEqualTo(Keyboard.PATIENCE);
  }
}
