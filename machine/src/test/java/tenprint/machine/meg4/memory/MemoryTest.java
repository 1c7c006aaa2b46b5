package tenprint.machine.meg4.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.machine.meg4.Bench;

class MemoryTest extends Bench {
  @ParameterizedTest
  @CsvSource({
    "0x0, 0x10000",
    "0x10, 0x6E65",
    "0x80, 0",
    "0x94, 0xFF2671DF",
    "0x120, 0xFF110000",
    "0x3F0, 0xFF0000FF",
    "0x47C, 0xFFFFFFFF",
    "0x480, 0x2800000",
    "0x498, 39"
  })
  void registersHaveStartValues(int address, long value) {
    assertThat(memory.ini(address)).isEqualTo((int) value);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 0x4BA, 0x4FF, Address.LIMIT, Integer.MAX_VALUE, Integer.MIN_VALUE})
  void someWritesAreIgnored(int address) {
    poke(address, 7);
    assertThat(memory.inb(address)).isZero();
  }

  @Test
  void variablesAreLittleEndianAtAnyAlignment() {
    memory.setFloat(Address.USER + 1, 1.5f);
    memory.setWord(Address.USER + 5, -2);
    assertThat(memory.ini(Address.USER + 1)).isEqualTo(0x3FC00000);
    assertThat(memory.getFloat(Address.USER + 1)).isEqualTo(1.5f);
    assertThat(memory.getWord(Address.USER + 5)).isEqualTo(0xFFFE);
  }

  @ParameterizedTest
  @CsvSource({"0x7C, 0x20008", "0x7D, 0x27FFF", "0x7E, 0x2FFFF"})
  void windowsAreBanked(int selector, int address) {
    poke(selector, 3);
    poke(address, 11);
    poke(selector, 4);
    assertThat(memory.inb(address)).isZero();
    poke(selector, 3);
    assertThat(memory.inb(address)).isEqualTo(11);
  }

  @Test
  void aBadWaveformNumberSelectsTheFirst() {
    poke(Address.WAVE_SELECT, 40);
    poke(Address.WAVE_WINDOW, 9);
    assertThat(memory.banks().wave(1)[0]).isEqualTo((byte) 9);
  }

  @Test
  void theFontHasItsLeftmostPixelInTheLowestBit() {
    int stem = memory.inb(Address.FONT_WINDOW + 'L' * 8 + 2);
    int foot = memory.inb(Address.FONT_WINDOW + 'L' * 8 + 6);
    assertThat(stem).isPositive().isLessThan(16);
    assertThat(foot).isGreaterThan(stem);
    assertThat(memory.banks().glyph('ő')).isNotZero().isNotEqualTo(memory.banks().glyph('o'));
  }

  @Test
  void aStringEndsAtAZeroOr255Bytes() {
    memory.outi(Address.USER, PackedText.pack("aé"));
    assertThat(memory.string(Address.USER)).asString(StandardCharsets.UTF_8).isEqualTo("aé");
    meg4.blocks().memset(Address.USER, 'x', 300);
    assertThat(memory.string(Address.USER)).hasSize(255);
  }

  @Test
  void resettingRestoresEverything() {
    byte[] before = memory.read(Address.LOCALE, Address.LIMIT);
    meg4.blocks().memset(0, 1, -1);
    meg4.screen().cls(5);
    meg4.reset();
    assertThat(memory.read(Address.LOCALE, Address.LIMIT)).isEqualTo(before);
    assertThat(meg4.screen().cget(0, 0)).isEqualTo(0xFF000000);
  }
}
