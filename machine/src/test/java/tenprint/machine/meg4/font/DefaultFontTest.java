package tenprint.machine.meg4.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.text.Font;

class DefaultFontTest {
  private final Map<Integer, Long> glyphs = DefaultFont.glyphs();

  /** The widths were measured on the original. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      quoteCharacter = '»',
      value = {
        "1 !.:i|",
        "2 '(),;[]`l",
        "3 \"<>?IJLZ^cfjkrstxz{}",
        "4 $0123456789=ABCDEFGHKPRSUabdeghnopquy",
        "5 #%&*+-/@MNOQTVWXY\\_mvw~"
      })
  void asciiIsAsWideAsOnTheOriginal(int width, String characters) {
    assertThat(characters.chars().map(c -> Bitmaps.width(glyphs.get(c)))).containsOnly(width);
  }

  @ParameterizedTest
  @CsvSource({"!, ~", "À, Ï", "Ñ, ď", "Đ, ſ", "Ύ, Ρ", "Σ, ώ", "Ѐ, џ", "═, ╳", "▀, ▟", "←, ↕"})
  void eachCharacterOfARangeHasAGlyphOfItsOwn(char first, char last) {
    assertThat(IntStream.rangeClosed(first, last).mapToObj(glyphs::get))
        .doesNotContainNull()
        .doesNotContain(0L)
        .doesNotHaveDuplicates();
  }

  @Test
  void itHasAllThatTheStandardFontShows() {
    assertThat(Font.standard().codePoints())
        .filteredOn(character -> !Character.isSpaceChar(character))
        .isSubsetOf(glyphs.keySet());
  }

  @Test
  void linesAndBlocksReachTheEdges() {
    assertThat("┼▚▃▎".chars().mapToObj(glyphs::get))
        .containsExactly(
            0x08080808FF080808L, 0xF0F0F0F00F0F0F0FL, 0xFFFFFF0000000000L, 0x0303030303030303L);
  }
}
