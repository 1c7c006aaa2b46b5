package tenprint.machine.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FontTest {
  private final Font tiny = Font.load(FontTest.class, "tiny.font");

  @Test
  void readsGlyphsOfAnySize() {
    assertThat(List.of(tiny.width(), tiny.height())).containsExactly(3, 2);
    assertThat(tiny.codePoints()).containsExactly(32, (int) '?', (int) 'e');
    assertThat(rows(tiny, 'e')).containsExactly(0b1010_0000, 0b0100_0000);
  }

  @Test
  void fallsBackOnTheNearestGlyph() {
    assertThat(tiny.has('é')).isFalse();
    assertThat(rows(tiny, 'é')).isEqualTo(rows(tiny, 'e'));
    assertThat(rows(tiny, '語')).isEqualTo(rows(tiny, '?'));
  }

  @Test
  void takesAccentsOffLettersOnly() {
    assertThat("őŰçŁøA≠한".chars().map(Font::unaccented).toArray())
        .isEqualTo("oUcLoA≠한".chars().toArray());
  }

  @Test
  void refusesAMisdrawnFont() {
    for (String drawing : List.of("a b\n#.", "a\n#.\n#", "a\n#x", "a a\n# #", "a\n#########")) {
      assertThatIllegalArgumentException().isThrownBy(() -> new Font(drawing));
    }
  }

  @Test
  void theStandardFontCoversTheLatinAlphabets() {
    assertThat(IntStream.range(' ', 0x180).filter(c -> !Character.isISOControl(c)))
        .allMatch(Font.standard()::has);
  }

  @Test
  void noTwoAsciiOrHungarianGlyphsAreAlike() {
    IntStream characters =
        IntStream.concat(IntStream.rangeClosed(' ', '~'), "áéíóöőúüűÁÉÍÓÖŐÚÜŰ".chars());
    assertThat(characters.mapToObj(c -> rows(Font.standard(), c))).doesNotHaveDuplicates();
  }

  private static List<Integer> rows(Font font, int codePoint) {
    return IntStream.range(0, font.height()).mapToObj(y -> font.row(codePoint, y)).toList();
  }
}
