package tenprint.machine.meg4.video.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.video.ScreenBench;

class TextTest extends ScreenBench {
  private final Text text = meg4.text();
  private final Console console = meg4.console();

  @BeforeEach
  void makeTheLetterATwoDots() {
    memory.banks().setGlyph('a', 0b1010);
  }

  @Test
  void textIsProportionalWithAShadow() {
    text.text(WHITE, 0, 0, 1, RED, 255, "aa");
    assertThat(corner(8, 2)).isEqualTo("#.#.#.#. .r.r.r.r");
  }

  @Test
  void aCarriageReturnGoesBackOverTheLine() {
    text.text(WHITE, 0, 0, 1, 0, 0, " \ra");
    assertThat(corner(8, 1)).isEqualTo("#.#.....");
  }

  @Test
  void monospaceTextKeepsEveryColumnAndScales() {
    text.text(WHITE, 0, 0, -2, 0, 255, "a\na");
    text.text(RED, -1, 0, 1, 0, 0, "aa");
    assertThat(corner(9, 2)).isEqualTo("..##..##. ..##..##.");
    assertThat(letterAt(2, 16)).isEqualTo('#');
  }

  @ParameterizedTest
  @CsvSource({
    "-1, abc, 27",
    "-2, abc, 51",
    "0, a a, 13",
    "3, a, 10",
    "5, a, 0",
    "-1, a|bcde, 36",
    "-1, ab<c, 18",
    "-1, '', 0"
  })
  void widthIsThatOfTheWidestLine(int type, String lines, int width) {
    assertThat(text.width(type, lines.replace('|', '\n').replace('<', '\r'))).isEqualTo(width);
  }

  @Test
  void aMissingGlyphLosesItsAccentOrBecomesAQuestionMark() {
    assertThat(text.width(1, "ả")).isEqualTo(4);
    assertThat(text.width(1, "😀")).isEqualTo(text.width(1, "?"));
  }

  @Test
  void theTeletypeGetsCleanText() {
    console.print("a\tb\b\033\r\n");
    console.putc(11305698);
    console.trace("log");
    assertThat(transcript).hasToString("a\tb\n€");
    assertThat(paper).hasToString("log\n");
  }

  @Test
  void anAnswerIsEchoedOnTheScreenAndNotPrintedAgain() {
    answers.add("yes");
    assertThat(console.gets()).isEqualTo("yes");
    assertThat(transcript).hasToString("yes\n");
    assertThat(corner(8, 8)).contains("+");
  }

  @Test
  void theCursorTabsWrapsAndStartsAgainAtTheTop() {
    console.print(" \t");
    assertThat(cursor()).containsExactly(32, 0);
    console.print("\r" + " ".repeat(63));
    assertThat(cursor()).containsExactly(315, 0);
    console.print(" ");
    assertThat(cursor()).containsExactly(5, 8);
    console.print("\n".repeat(24));
    assertThat(cursor()).containsExactly(0, 0);
  }

  @Test
  void glyphsAreOpaqueAndCanBeRubbedOut() {
    poke(Address.TEXT_COLOUR, WHITE, BLUE);
    console.print("L");
    assertThat(corner(3, 8)).contains("#", "b").doesNotContain(".");
    console.print("\b");
    assertThat(corner(3, 8)).doesNotContain("#");
    assertThat(cursor()).containsExactly(0, 0);
  }

  @Test
  void printedTextKeepsItsColourAndPlaceThoughTheRegistersChange() {
    poke(Address.TEXT_COLOUR, RED);
    console.print("L");
    memory.outi(Address.PALETTE + 4 * RED, 0xFF00FF00);
    pokeWords(Address.CURSOR_X, 100);
    assertThat(corner(3, 8)).containsPattern("[^. ]");
    assertThat(peripherals.monitor().picture().pixels()).contains(0xFF0000).doesNotContain(0xFF00);
  }

  @Test
  void laterDrawingCoversPrintedText() {
    console.print("L");
    meg4.shapes().frect(RED, 0, 0, 9, 9);
    assertThat(corner(8, 8)).matches("[r ]+");
    console.print("L");
    screen.cls(BLUE);
    assertThat(corner(16, 8)).matches("[b ]+");
    console.print("L");
    meg4.reset();
    assertThat(corner(16, 8)).matches("[. ]+");
  }

  @Test
  void theMonitorShowsWhatWasJustPrinted() {
    console.print("L");
    assertThat(peripherals.monitor().picture().pixels()).contains(0xEFEFEF);
  }

  private int[] cursor() {
    return new int[] {memory.inw(Address.CURSOR_X), memory.inw(Address.CURSOR_Y)};
  }
}
