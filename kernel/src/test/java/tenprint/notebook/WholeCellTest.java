package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Dialects;
import tenprint.notebook.state.Machines;

/** No part of a cell, and nothing that it queued, is dropped or left over in silence. */
class WholeCellTest {
  @TempDir Path folder;
  private Client client;

  static List<String> machines() {
    return Dialects.all().stream().map(Dialect::name).toList();
  }

  @ParameterizedTest
  @MethodSource("machines")
  void aCellThatFailsWithdrawsWhatItQueued(String machine) {
    start(machine).run("%input 1", "good");
    assertThat(client.run("%input 50\n%keys AB\nPRNT 1 1", "bad"))
        .startsWith("<Withdrew 1 answer and 2 keys from the queue.>!");
    assertThat(client.run("%flush")).isEqualTo("<Dropped 1 answer.>");
    assertThat(client.run("%flush")).isEqualTo("<Nothing was queued.>");
  }

  @ParameterizedTest
  @MethodSource("machines")
  void aCellThatRunsAgainOrIsDeletedWithdrawsWhatItQueued(String machine) {
    start(machine).run("%input 1\n%keys A", "queue");
    client.run("%input 2\n%keys BC", "queue");
    assertThat(client.run("PRINT \"X\"")).startsWith("X\n<Still queued: 1 answer and 2 keys.");
    assertThat(client.run("PRINT \"X\"", "run", "queue"))
        .isEqualTo("X\n<Withdrew 1 answer and 2 keys from the queue.>");
  }

  @Test
  void anInterruptWithdrawsNothing() {
    start("basic64k").answers.add(Client.INTERRUPT);
    assertThat(client.run("%keys A\nINPUT A")).endsWith("!Interrupted");
    assertThat(client.run("%flush")).isEqualTo("<Dropped 1 key.>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mc1000", "basic64k", "ossint", "meg4", "gwbasic", "atari"})
  void aMagicInsideALoopActsOnceBeforeIt(String machine) {
    String loop = "FOR I=1 TO 3\nPRINT \"X\"\n%flush\nFOR J=1 TO 2\n%list\nNEXT J\nNEXT I\n%flush";
    assertThat(start(machine).run(loop))
        .matches(
            "<%flush stands inside a loop[^>]*><Nothing[^>]*><%list stands[^>]*><No program[^>]*>"
                + "X\nX\nX\n<Nothing was queued.>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mc1000", "basic64k", "ossint", "gwbasic", "atari"})
  void theLinesAboveALoopRunBeforeItsMagic(String machine) {
    assertThat(start(machine).run("A=7\n%vars\nB=8\nFOR I=1 TO 2\n%vars\nNEXT I\nC=9"))
        .matches("<Name[^>]*7><%vars stands[^>]*><Name[^>]*8>");
  }

  @Test
  void aLoopThatNeverClosesMovesNoMagic() {
    assertThat(start("basic64k").run("FOR I=1 TO 3\nPRINT \"X\"\n%flush\nPRINT \"Y\""))
        .matches(
            "X\n<Nothing was queued.>Y\n<Warning: In line 1 of this cell, FOR I has no NEXT.*>");
  }

  @ParameterizedTest
  @MethodSource("tenprint.notebook.LinesAndCellsTest#numberedMachines")
  void aHeldPictureNamesTheLinesThatDidNotRun(String machine) {
    assertThat(start(machine).run("10 GOTO 10\nRUN\nPRINT \"NEXT\"\n%flush"))
        .endsWith("<Line 3 of this cell did not run: PRINT \"NEXT\"><Nothing was queued.>");
    assertThat(client.run("RUN")).doesNotContain("did not run");
  }

  @ParameterizedTest
  @MethodSource("tenprint.notebook.LinesAndCellsTest#numberedMachines")
  void aPauseNamesTheLinesThatDidNotRun(String machine) {
    String program = "%seconds 0.1\n10 A=1\n20 GOTO 10\nRUN\n";
    assertThat(start(machine).run(program + "\n30 A=2\n%vars\nPRINT 1"))
        .endsWith(" Lines 6 to 8 of this cell did not run. The first is: 30 A=2>");
    assertThat(client.run(program + "%vars")).endsWith(" Line 5 of this cell did not run: %vars>");
    assertThat(client.run(program)).doesNotContain("did not run");
  }

  @Test
  void meg4NamesOnlyLinesThatSurelyDidNotRun() {
    assertThat(start("meg4").run("here:\nGOTO here\nPRINT \"NEXT\""))
        .endsWith("<Line 3 of this cell did not run: PRINT \"NEXT\">");
    assertThat(client.run("%seconds 0.1\nFOR i=1 TO 1e7\nn=i\nNEXT i\nPRINT n\n%vars"))
        .endsWith(" Lines 5 to 6 of this cell did not run. The first is: PRINT n>");
    assertThat(client.run("%seconds 0.1\nCONT")).contains("Paused").doesNotContain("did not run");
    assertThat(client.run("%seconds 0.1\ntop:\nn=1\nn=2\nGOTO top")).doesNotContain("did not run");
  }

  private Client start(String machine) {
    client = new Client(Machines.require(machine), folder);
    return client;
  }
}
