package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.jupyter.Language.Completions;
import tenprint.notebook.state.Machines;

/** Completion, inspection and the table of variables. A caret marks the cursor. */
class AssistanceTest {
  private Client client;

  @BeforeEach
  void connect(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("games"));
    Files.writeString(folder.resolve("games/lunar.bas"), "");
    Files.writeString(folder.resolve("scores.txt"), "");
    client = new Client(Machines.require("basic64k"), folder);
    client.run("100 RETURN\nZEBRA$=\"<b>\":DIM Q(99):Q(1)=5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10gosu^ 100      | 10GOSUB 100
          PRINT 1+zeb^     | PRINT 1+ZEBRA$
          LOAD "sco^       | LOAD "scores.txt
          %sec^            | %seconds
          %%p^             | %%program
          %%s^             | %%sprites
          %machine boot^   | %machine bootbasic
          %keys Y{ent^     | %keys Y{ENTER}
          %load ga^        | %load games/
          %load games/^    | %load games/lunar.bas
          """)
  void completes(String marked, String completed) {
    String code = marked.replace("^", "");
    Completions found = client.notebook.complete(code, marked.indexOf('^'));
    assertThat(found.matches()).hasSize(1);
    String text = found.matches().get(0).text();
    assertThat(code.substring(0, found.start()) + text + code.substring(found.end()))
        .isEqualTo(completed);
  }

  @Test
  void offersEveryMagicThatTakesABody() {
    assertThat(client.notebook.complete("%%", 2).matches())
        .extracting(match -> match.text())
        .containsExactlyInAnyOrder("%%program", "%%sprites");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10 gos^ub 100        | GOSUB
          FO^RI=1TO9           | FOR
          A$=MID$(B$,LEN(C$),^ | MID$
          PRINT ZEBRA$^        | ZEBRA$ = "<b>"
          PRINT ^Q(1)          | Q(0 to 99) = 0, 5, 0,
          ON A GOTO 50,10^0    | 100 RETURN
          GOTO 7^              | There is no line 7.
          20 GOTO 2^0          | 20 GOTO 20
          %keys A^             | %keys TEXT
          """)
  void inspects(String marked, String start) {
    assertThat(client.notebook.inspect(marked.replace("^", ""), marked.indexOf('^')))
        .hasValueSatisfying(bundle -> assertThat(bundle.form("text/plain")).startsWith(start));
  }

  @Test
  void aNameMayHoldFullStopsAndAKeywordTwoWords() {
    client.run("%machine gwbasic\nHIGH.SCORE=7");
    Completions found = client.notebook.complete("?high.s", 7);
    assertThat(found.start()).isEqualTo(1);
    assertThat(found.matches()).extracting("text").containsExactly("HIGH.SCORE");
    assertThat(client.notebook.complete("?1.high", 7).start()).isEqualTo(3);
    inspects("PRINT HI^GH.SCORE", "HIGH.SCORE = 7");
    inspects("LINE INPUT^ A$", "LINE INPUT");
    inspects("VI^EW PRINT", "VIEW PRINT");
    inspects("^PRINT INPUT$(1)", "PRINT [");
  }

  @Test
  void findsNothingInAString() {
    assertThat(client.notebook.inspect("PRINT \"GOTO 100\"", 9)).isEmpty();
  }

  @Test
  void anOpenLoopOrProgramIsIncomplete() {
    assertThat(client.notebook.isComplete("%record\nFOR I=1 TO 3")).isFalse();
    assertThat(client.notebook.isComplete("%%program\n10 END")).isFalse();
    assertThat(client.notebook.isComplete("%%program\n10 END\n")).isTrue();
  }

  @Test
  void variablesAreShortenedAndEscaped() {
    assertThat(client.run("%vars")).contains("0, 5, 0, 0, 0, 0, 0, 0, 0, 0, ...");
    assertThat(client.bundles.get(0).form("text/html")).contains("&quot;&lt;b&gt;&quot;");
  }

  @Test
  void aResetBringsBackTheKernelsOwnMachine() {
    assertThat(client.run("%machine bootbasic\nprint 7/2")).endsWith(">3\n");
    assertThat(client.run("%reset\n%machine")).startsWith("<The machine is 64K BASIC (basic64k)");
    assertThat(client.run("%machine zx81")).isEqualTo("!Unknown machine");
  }
}
