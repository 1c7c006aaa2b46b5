package tenprint.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The keyboard with a person at it. */
class LiveKeyboardTest {
  private static final Key A = Key.of('A');
  private static final Key B = Key.of('B');

  private final Keyboard keyboard = new Keyboard(new Clock(), null);

  @BeforeEach
  void sitDown() {
    keyboard.begin(true);
  }

  @Test
  void repeatsDoNotPileUp() {
    List.of(A, A, A, A).forEach(keyboard::press);
    assertThat(presses()).containsExactly(A, A);
  }

  @Test
  void aKeyThatIsLetGoRepeatsNoMore() {
    List.of(A, A).forEach(keyboard::press);
    keyboard.release(A);
    assertThat(presses()).containsExactly(A);
  }

  @Test
  void aMachineMayHaveNoRepeat() {
    keyboard.disableRepeat();
    List.of(A, A).forEach(keyboard::press);
    assertThat(presses()).containsExactly(A);
  }

  @Test
  void onlyQueuedKeysOutlastTheRun() {
    keyboard.type(List.of(B));
    List.of(A, A).forEach(keyboard::press);
    keyboard.begin(false);
    assertThat(presses()).containsExactly(B);
  }

  private List<Key> presses() {
    return Stream.generate(keyboard::take)
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .toList();
  }
}
