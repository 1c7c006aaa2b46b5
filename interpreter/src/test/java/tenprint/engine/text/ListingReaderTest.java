package tenprint.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import tenprint.engine.text.ListingReader.Row;
import tenprint.machine.Fault;

class ListingReaderTest {
  private static final String LISTING = "10 PRINT \"AÇÃO €\"\r\n20 END\r\n";

  @Test
  void decodesEveryEncodingWithOrWithoutAClosingCtrlZ() {
    for (String end : List.of("", "\32", "\32\32\0\0", "\32\r\n", "\0\0\0")) {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
        assertThat(decoded(LISTING + end, charset)).as(charset).isEqualTo(LISTING);
      }
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
        assertThat(decoded("\uFEFF" + LISTING + end, charset)).as(charset).isEqualTo(LISTING);
      }
    }
    assertThat(ListingReader.decode(new byte[0])).isEmpty();
  }

  @Test
  void ignoresTheRestOfACpmRecord() {
    assertThat(decoded("10 END\r\n\32" + "\u0081".repeat(119), "ISO-8859-1"))
        .isEqualTo("10 END\r\n");
  }

  @Test
  void endsAtCtrlZWhateverFollows() {
    for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
      assertThat(decoded(LISTING + "\32\1\0 30 ÿ\r\n", charset)).as(charset).isEqualTo(LISTING);
    }
    assertThat(decoded("10 ?\"Ã©\"\32ÿÿÿ", "ISO-8859-1")).isEqualTo("10 ?\"é\"");
    assertUnreadable("\32\1\2", "Line 1 of the file holds the control code 26");
  }

  @Test
  void joinsALineThatMbasicContinued() {
    assertThat(decoded("10 ON A GOTO\n\r\n\r20,\n\r\0\t30\r\n\r\n20 END\r\n", "UTF-8"))
        .isEqualTo("10 ON A GOTO 20, \t30\r\n\r\n20 END\r\n");
    for (String acorn : List.of("10 A\n\r\n\r20 B\n\rRUN\n\r", "10 A\n\r20 B\n")) {
      assertThat(decoded(acorn, "UTF-8")).isEqualTo(acorn);
    }
  }

  @Test
  void knowsCodePage437ByItsBoxes() {
    for (String text : List.of("╔══╗ café", "┌─┐", "███", "║   ║")) {
      assertThat(decoded(text, "IBM437")).isEqualTo(text);
    }
    assertThat(decoded("AÇÃO «ÍNDICE» PÄÄ 1º 2º", "windows-1252"))
        .isEqualTo("AÇÃO «ÍNDICE» PÄÄ 1º 2º");
  }

  @Test
  void letsStringsHoldControlCodes() {
    assertThat(decoded("10 PRINT \"\1\32\"", "UTF-8")).isEqualTo("10 PRINT \"\1\32\"");
  }

  @Test
  void namesTheLineAndTheCauseOfWhatItCannotRead() {
    assertUnreadable("AB\3\4", "Line 1 of the file holds the control code 3, so this is a binary");
    assertUnreadable("10 A\r\n\r\n\"\0\"", "Line 3 of the file holds the control code 0");
    assertUnreadable("ï»¿10 A\n20 é\n", "Line 2 of the file holds bytes that are not UTF-8 text");
    assertUnreadable("10 Ã©Ã©\n20 é\n", "Line 2 of the file holds bytes that are not UTF-8 text");
    assertUnreadable("10 A\n\u0081", "Line 2 of the file holds bytes that are not windows-1252");
    assertUnreadable(" ".repeat(ListingReader.LIMIT + 1), "A listing may be at most 4 MB.");
  }

  @Test
  void numbersRowsAsAnEditorDoes() {
    for (String end : List.of("\n", "\r", "\r\n", "\r\r\n", "\u0085", "\u2028", "\n\f", "\f\n")) {
      String text = String.join(end, "\uFEFF\ta ", "", " \u00A0", "b \"c", "\32");
      assertThat(ListingReader.rows(text, 5))
          .containsExactly(new Row(5, "\ta "), new Row(8, "b \"c"));
    }
  }

  @Test
  void partsLinesAtAFormFeedOutsideStrings() {
    assertThat(ListingReader.rows("a\fb \"\f\"", 1))
        .containsExactly(new Row(1, "a"), new Row(1, "b \"\f\""));
  }

  @Test
  void undoesTypesetting() {
    assertRead("PRINT\u00A0“A\u00A0B”;”C“;„D“;“E\"", "PRINT \"A B\";\"C\";\"D\";\"E\"");
    assertRead("A=−2↑B–1—C ’ deﬁne", "A=-2^B-1-C ' define");
    assertRead("PR\u00ADINT\u200B \"e\u0301\"", "PRINT \"é\"");
  }

  @Test
  void leavesTheInsideOfStringsAsTyped() {
    assertRead("\"“it’s” – ↑ ﬁne\u200D\"−1", "\"“it’s” – ↑ ﬁne\u200D\"-1");
    assertRead("“it’s – ↑”", "\"it’s – ↑\"");
  }

  private static String decoded(String text, String charset) {
    return ListingReader.decode(text.getBytes(Charset.forName(charset)));
  }

  private static void assertUnreadable(String bytes, String message) {
    assertThatExceptionOfType(Fault.class)
        .isThrownBy(() -> ListingReader.decode(bytes.getBytes(ISO_8859_1)))
        .withMessageStartingWith(message);
  }

  private static void assertRead(String typeset, String plain) {
    assertThat(ListingReader.rows(typeset, 1)).containsExactly(new Row(1, plain));
  }
}
