package tenprint.machine.meg4;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.Key;
import tenprint.machine.Mouse;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.PackedText;

class InputTest extends Bench {
  private final Input input = meg4.input();

  @Test
  void aQueuedKeyWaitsUntilTheProgramLooks() {
    type("{LEFT}");
    waitFrames(100);
    assertThat(input.getpad(0, 0xFF)).isEqualTo(1);
    assertThat(input.getkey(Scancodes.NAMES.indexOf("LEFT"))).isEqualTo(1);
    waitFrames(7);
    assertThat(input.getpad(0, 0xFF)).isZero();
  }

  @Test
  void keysComeOutOfTheQueueInOrder() {
    type("aé{UP}{SHIFT}{RIGHT}{ENTER}");
    StringBuilder typed = new StringBuilder();
    for (int frame = 0; frame < 60; frame++, waitFrames(1)) {
      typed.append(nextKey());
    }
    assertThat(typed).hasToString("aéUpRght\n");
  }

  @Test
  void aFullQueueDropsNewKeys() {
    type("abcdefghijklmnopqrst");
    for (int frame = 0; frame < 200; frame++, waitFrames(1)) {
      input.pendkey();
    }
    assertThat(IntStream.range(0, 20).mapToObj(i -> nextKey()).reduce("", String::concat))
        .isEqualTo("abcdefghijklmno");
  }

  @ParameterizedTest
  @CsvSource({
    "z, 59",
    "Z, 59",
    "?, 68",
    "!, 17",
    "0, 26",
    "{FIRE}, 73",
    "{CTRL}, 70",
    "{F12}, 12",
    "{DELETE}, 81"
  })
  void keysHaveScancodes(String key, int scancode) {
    type(key);
    assertThat(memory.inb(Address.KEYS_HELD + scancode / 8)).isEqualTo(1 << scancode % 8);
  }

  @Test
  void theProgramCanRemapThePad() {
    poke(Address.PAD_KEYS + 4, Scancodes.NAMES.indexOf("Q"));
    type("q");
    assertThat(memory.inb(Address.PADS)).isEqualTo(16);
  }

  @Test
  void pokesFakeInput() {
    poke(Address.PADS, 20, 1);
    poke(Address.QUEUE_WRITE, 1, 'q');
    assertThat(List.of(input.getpad(0, 16), input.getpad(1, 3), input.getpad(4, 255)))
        .containsExactly(16, 1, 0);
    assertThat(List.of(input.pendkey(), input.popkey(), input.popkey())).containsExactly(1, 113, 0);
    assertThat(List.of(input.getkey(-1), input.getkey(144))).containsOnly(0);
  }

  @Test
  void pressesAndReleasesAreToldOnceForAllPads() {
    poke(Address.PADS, 4, 4);
    assertThat(List.of(input.prspad(0, 4), input.prspad(1, 4), input.relpad(0, 4)))
        .containsExactly(1, 0, 0);
    poke(Address.PADS, 0);
    assertThat(List.of(input.relpad(0, 4), input.relpad(0, 4))).containsExactly(1, 0);
  }

  @Test
  void aClickIsToldOnceAndScrollingIsCleared() {
    peripherals.mouse().move(30, 40, Mouse.RIGHT | 8);
    assertThat(memory.ini(Address.MOUSE_X)).isEqualTo(40 << 16 | 30);
    assertThat(List.of(input.getclk(4), input.getclk(4), input.getbtn(12)))
        .containsExactly(4, 0, 4);
  }

  @ParameterizedTest
  @CsvSource({"97, 1, 0", "10, 1, 1", "43459, 2, 0", "28757, 2, 1", "0, 0, 1", "1952999250, 4, 1"})
  void keysHaveALengthAndAKind(int key, int length, int special) {
    assertThat(List.of(input.lenkey(key), input.speckey(key))).containsExactly(length, special);
  }

  private String nextKey() {
    return PackedText.unpack(input.popkey());
  }

  private void type(String keys) {
    peripherals.keyboard().type(Key.parse(keys));
  }
}
