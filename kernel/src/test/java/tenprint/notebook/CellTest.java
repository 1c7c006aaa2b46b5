package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.notebook.cell.Magics;
import tenprint.notebook.state.Machines;

/** The rules of a cell, and the magics. */
class CellTest {
  private static final String LOOP = "10 a=a+1\n20 goto 10\nrun";

  @TempDir Path folder;
  private Client client;

  @BeforeEach
  void connect() {
    client = new Client(Machines.require("bootbasic"), folder);
  }

  @Test
  void aCellThatOnlyStoresSaysSo() {
    assertThat(client.run("10 print 1\n20 print 2"))
        .isEqualTo("<Stored 2 lines. Type RUN to run the program.>");
    assertThat(client.run("30 print 3\nrun")).isEqualTo("1\n2\n3\n");
    assertThat(client.run(" \n")).isEmpty();
  }

  @Test
  void magicsAndBasicAlternate() {
    assertThat(client.run("print 1\r\n\u00A0%INPUT 5\rinput a\n%reset\nprint a"))
        .startsWith("1\n?5\n0\n<Warning: In line 5 of this cell, a is never given a value");
  }

  @Test
  void theFirstErrorEndsTheCellAndKeepsItsRow() {
    assertThat(client.run("a=1\n%input 5\n\nprint 1/0\n%reset"))
        .matches("<Withdrew 1 answer.*>!.*");
    assertThat(client.error.traceback()).contains("In line 4 of this cell:", "    print 1/0");
    assertThat(client.run("print a")).isEqualTo("1\n");
  }

  @Test
  void anUnknownMagicListsTheOthers() {
    assertThat(client.run("print 1\n%magic")).isEqualTo("1\n!Unknown magic");
    assertThat(client.error.getMessage()).contains(Magics.names());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%seconds",
        "%seconds -1",
        "%seconds NaN",
        "%screen dim",
        "%reset now",
        "%seed 1.5",
        "%load",
        "%keys",
        "%frames x"
      })
  void aWrongCallShowsTheUsage(String call) {
    assertThat(client.run(call)).isEqualTo("!Wrong use of a magic");
    assertThat(client.error.getMessage()).startsWith("Write " + call.split(" ")[0]);
  }

  @Test
  void programReplacesTheOldOneAndIsNotSplitByAMagic() {
    client.run("5 print 0");
    assertThat(client.run("%%program\n10 input a\n%input 4\n20 print a\n%vars"))
        .startsWith("?4\n4\n<Name");
  }

  @Test
  void secondsPausesItsOwnCellWhereverItStands() {
    assertThat(client.run(LOOP + "\nprint 1\n%seconds 0.5"))
        .matches("<Paused in line [12]0: [^<]*>");
    assertThat(client.notebook.machine().peripherals().clock().now()).isBetween(500_000L, 510_000L);
    assertThat(client.run("%seconds 1")).contains("acts on its own cell");
    assertThat(client.run("10 a=a+1\n20 if a goto 10\nrun\nprint a")).isEqualTo("0\n");
  }

  @Test
  void aMeg4CellIsOneProgramWhoseRowsStayTrue() {
    client.run("%machine meg4");
    assertThat(client.run("GOSUB greet()\n%keys A\nSUB greet\nPRINT \"hi\"\nEND SUB"))
        .startsWith("hi\n<Still queued: 1 key.");
    client.run("%flush");
    assertThat(client.run("\n%keys A\nn% = 0\n%keys B\nPRINT 1 / n%"))
        .isEqualTo("<Withdrew 2 keys from the queue.>!Division by zero");
    assertThat(client.error.traceback()).contains("In line 5 of this cell:");
  }

  @Test
  void framesCountForOneCell() {
    String loop = "n% = 0\nSUB loop\nn% = n% + 1\nEND SUB";
    client.run("%machine meg4\n%frames 3\n" + loop);
    assertThat(client.run("PRINT n%")).isEqualTo(" 3\n");
    client.run(loop);
    assertThat(client.run("PRINT n%")).isEqualTo(" 120\n");
  }

  @Test
  void watchingTheKeyboardInVainPausesUntilKeysAreQueued() {
    client.run("%machine basic64k");
    assertThat(client.run("10 K$=INKEY$:IF K$=\"\" THEN 10\n20 PRINT K$\nRUN"))
        .contains("%keys", "%play", "CONT");
    assertThat(client.run("%keys Y\nCONT")).isEqualTo("Y\n");
  }

  @Test
  void framesNeedAFrameLoop() {
    assertThat(client.run("%frames 3\nprint 1")).isEqualTo("!No frame loop");
  }

  @Test
  void anInterruptAtAPromptIsAnErrorThatLeavesNothingBehind() {
    client.answers.add(Client.INTERRUPT);
    assertThat(client.run("10 input a\nrun\n%reset")).isEqualTo("{?}!Interrupted");
    assertThat(client.error.getMessage()).isEqualTo("Interrupted in line 10");
    assertThat(client.run("%input 1\nrun")).isEqualTo("?1\n");
  }

  @Test
  void resetForgetsSettingsAndQueues() {
    assertThat(client.run("%screen on\n%input 1\nprint 1"))
        .matches("<\\[Screen.*>1\n<Still queued.*");
    assertThat(client.run("%reset\ninput a")).isEqualTo("?!No input");
  }

  @Test
  void anEditedCellTakesBackOnlyLinesThatAreStillItsOwn() {
    client.run("10 print 1\n20 print 2\n30 print 3", "first");
    client.run("20 print 22", "second");
    assertThat(client.run("10 print 1\nrun", "first"))
        .isEqualTo("1\n22\n<Removed 1 line that no cell holds any more.>");
    assertThat(client.run("run", "third", "second")).startsWith("1\n<Removed 1 line");
  }

  @Test
  void aProgramIsSavedAndLoadedByAnyPath() throws IOException {
    Files.createDirectory(folder.resolve("my games"));
    assertThat(client.run("10 print 7\n%save \"my games/a.bas\"\n%reset"))
        .isEqualTo("<Saved a.bas.>");
    assertThat(client.run("%load " + folder.resolve("my games/a.bas") + "\nrun")).isEqualTo("7\n");
    assertThat(client.run("%load missing.bas")).isEqualTo("!File not found");
    assertThat(client.run("%save lesson.ipynb")).isEqualTo("!File name not allowed");
  }

  @Test
  void theSeedDecidesTheRandomNumbers() {
    String cell = "%seed 1\nprint rnd\nprint rnd\nprint rnd";
    assertThat(client.run(cell))
        .isEqualTo(client.run(cell))
        .isNotEqualTo(client.run(cell.replace('1', '2')));
  }

  @Test
  void theProfileCountsEachLineAndEscapesIt() {
    String table = client.run("%profile\n10 a=3\n20 a=a-1\n30 if a goto 20\n40 print \"<\"\nrun");
    assertThat(table).containsPattern("(?m)^ +1 .*10 a=3$").containsPattern("(?m)^ +3 .*20 a=a-1$");
    assertThat(client.bundles.get(0).form("text/html")).contains("print &quot;&lt;&quot;");
    assertThat(client.run("run")).isEqualTo("<\n");
  }

  @Test
  void helpListsAndExplains() {
    assertThat(client.run("%help")).containsIgnoringCase("goto").contains("%keys");
    assertThat(client.run("%help GoTo")).contains("Example:");
    assertThat(client.run("%help seconds")).startsWith("<%seconds N\n");
    assertThat(client.run("%help plugh")).isEqualTo("!Unknown word");
  }

  @Test
  void aCellThatIsTooLargeRunsNothing() {
    assertThat(client.run("print 1\n" + "é".repeat(2 << 20))).isEqualTo("!Cell too large");
  }

  @Property(seed = "10", tries = 300)
  void noCallOfAMagicIsAFaultOfOurs(@ForAll("calls") String call) {
    Client fresh = new Client(Machines.require("bootbasic"), Path.of("no such folder"));
    assertThat(fresh.run(call)).doesNotContain("Internal error");
    for (int cursor = 0; cursor <= call.length(); cursor++) {
      assertThat(fresh.notebook.complete(call, cursor).start()).isBetween(0, cursor);
      assertThat(fresh.notebook.inspect(call, cursor)).isNotNull();
    }
  }

  @Provide
  Arbitrary<String> calls() {
    Arbitrary<String> arguments =
        Arbitraries.strings().withChars(" \t\n\0\"%{}$(.-19aİ").ofMaxLength(8);
    return Arbitraries.of(Magics.names())
        .flatMap(name -> arguments.map(argument -> name + " " + argument));
  }
}
