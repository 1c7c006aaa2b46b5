package tenprint.dialect.gwbasic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Computer;

/** What the notebook adds to the machine: hints, notes, and a view of the variables. */
class NotebookHelpTest {
  private final Computer pc = new Computer("gwbasic");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FORI=1TO3          | Put a space after FOR.
          FOR I=1 TO3:NEXT   | Put a space after TO.
          GOTO100            | Put a space after GOTO.
          NAME$="ADA"        | NAME is a reserved word
          INPUT NAME$        | NAME is a reserved word
          LEN=5              | LEN is a reserved word
          END IF             | need no END IF
          DO                 | Write WHILE and WEND.
          GOTO START         | no labels
          PRINT (1+2         | closing bracket
          PRNT 1             | Did you mean PRINT
          A="ADA"            | Write: A$="ADA"
          PRINT A$*2         | A string cannot be multiplied
          PRINT LEFT$(A$)    | another value
          CALL A             | 8086
          SHELL "DIR"        | nothing is run on your computer
          NOISE 1,2,3        | Tandy
          PRINT A(11)        | A(0 to 10)
          70000 PRINT        | up to 65529
          """)
  void aSlipGetsItsHint(String line, String hint) {
    assertThat(pc.fail(line).hint().orElse("")).contains(hint);
  }

  @Test
  void theMarkStandsInTheLineAsItWasTyped() {
    var place = pc.fail("10 if 1000>x then ? 1+*2\nRUN").place().orElseThrow();
    assertThat(place.text().substring(0, place.end())).isEqualTo("10 if 1000>x then ? 1+*");
  }

  @Test
  void onlyWhatExistsIsBound() {
    pc.run(
        "10 DEFINT I:OPTION BASE 1:I=3:I!=1.5:D#=1#/4:DIM N$(2):N$(2)=\"B\":PRINT Z\n20 DEF FNA=1\nRUN");
    assertThat(pc.basic.bindings())
        .map(each -> each.name() + " " + each.value())
        .containsExactly("D# .25", "FNA FNA", "I 3", "I! 1.5", "N$ (1 to 2)");
    assertThat(pc.basic.lookUp("i%")).map(Binding::value).containsExactly("3");
    assertThat(pc.basic.lookUp("n$").get(0).elements())
        .map(each -> each.name() + each.value())
        .containsExactly("N$(1)\"\"", "N$(2)\"B\"");
  }

  @Test
  void anExpressionIsEvaluatedWithTheMachinesErrors() {
    assertThat(pc.basic.evaluate("2/3")).isEqualTo(".6666667");
    assertThatThrownBy(() -> pc.basic.evaluate("SCREEN(99,1)"))
        .isInstanceOf(BasicError.class)
        .hasMessage("Illegal function call");
  }

  @Test
  void aTypedErrorThatTheProgramTrapsIsPointedOut() {
    assertThat(pc.run("10 ON ERROR GOTO 20:END\n20 PRINT ERR;ERL:END\nRUN\nPRNT"))
        .isEqualTo(" 2  65535 \n");
    assertThat(pc.notes).singleElement().asString().contains("went to line 20");
  }

  @Test
  void aCharacterThatThePcLacksIsPointedOut() {
    assertThat(pc.run("PRINT \"é中\"")).isEqualTo("é?\n");
    assertThat(pc.notes).singleElement().asString().contains("中");
  }
}
