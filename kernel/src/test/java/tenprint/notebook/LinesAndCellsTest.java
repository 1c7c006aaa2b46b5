package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Dialects;
import tenprint.jupyter.CellReport;
import tenprint.jupyter.Language.Code;
import tenprint.notebook.state.Machines;

/** Which lines the program keeps while cells are run, edited and deleted. */
class LinesAndCellsTest {
  private static final String A = "10 PRINT \"A\"";
  private static final String B = "20 PRINT \"B\"";
  private static final String C = "30 PRINT \"C\"";

  @TempDir Path folder;
  private Client client;

  /** Runs a test on each machine that has line numbers. */
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("numberedMachines")
  @interface OnNumberedMachines {}

  static List<String> numberedMachines() {
    return Dialects.all().stream()
        .filter(each -> !each.runsCellAsProgram())
        .map(Dialect::name)
        .toList();
  }

  @OnNumberedMachines
  void aPastedCellIsAliveThroughoutARunAll(String machine) {
    start(machine, A, B, C);
    client.run(A, "0", "1");
    client.run(B, "1", "1");
    client.run(C, "2", "1");
    assertThat(client.run("RUN", "3", "1")).isEqualTo("A\nB\nC\n");
    assertThat(client.run("RUN", "3", "1")).startsWith("A\nC\n<Removed 1 line");
  }

  @OnNumberedMachines
  void aDeletedCopyLeavesTheOriginalsLines(String machine) {
    start(machine, A + "\nRUN", A);
    assertThat(client.run("RUN", "run", "1")).isEqualTo("A\n");
    assertThat(client.run("RUN", "run", "0")).startsWith("<Removed 1 line");
  }

  @OnNumberedMachines
  void linesFollowTheirTextThroughASplitAndAMerge(String machine) {
    start(machine);
    show(Map.of("whole", A + "\n" + B + "\n" + C));
    client.run(A + "\n" + B + "\n" + C, "whole");
    show(Map.of("upper", A + "\n" + B, "whole", C));
    client.run(C, "whole");
    assertThat(client.run("RUN")).isEqualTo("A\nB\nC\n");
    show(Map.of("merged", A + "\n" + C));
    assertThat(client.run("RUN")).startsWith("A\nC\n<Removed 1 line");
    show(Map.of());
    assertThat(client.run("RUN")).startsWith("<Removed 2 lines");
  }

  @Test
  void aCellThatNeverRanInheritsNoLineThatItAlwaysShowed() {
    start("basic64k");
    show(Map.of("first", A + "\n" + B, "later", B));
    client.run(A + "\n" + B, "first");
    show(Map.of("first", A, "later", B));
    assertThat(client.run(A + "\nRUN", "first")).startsWith("A\n<Removed 1 line");
  }

  @Test
  void aReportedCellIsAliveWhateverDeletedCellsSays() {
    start("basic64k", A, B);
    show(Map.of("0", A, "1", B));
    assertThat(client.run("RUN", "run", "1")).isEqualTo("A\nB\n");
  }

  @Test
  void oneNotebooksReportLeavesAnothersCellsAlone() {
    start("basic64k");
    show(Map.of("0", A));
    client.run(A, "0");
    client.notebook.noteCells(new CellReport("another", Map.of("1", "RUN")));
    assertThat(client.run("RUN", "1")).isEqualTo("A\n");
  }

  @OnNumberedMachines
  void aFilesLineIsBackWhenTheCellThatReplacedItGoes(String machine) throws IOException {
    Files.writeString(folder.resolve("a.bas"), A + "\n" + B + "\n");
    start(machine, "%load a.bas", "20 PRINT \"X\"");
    assertThat(client.run("RUN", "run", "1"))
        .isEqualTo("<Line 20 is back as an earlier cell or file stored it.>A\nB\n");
    assertThat(client.run("RUN", "run", "0")).startsWith("<Removed 2 lines");
  }

  @ParameterizedTest
  @CsvSource({
    "basic64k, SAVE \"P\", LOAD \"P\"",
    "gwbasic, SAVE \"P\", LOAD \"P\"",
    "ossint, SAVE \"D:P\", LOAD \"D:P\"",
    "ossint, LIST \"D:P\", ENTER \"D:P\""
  })
  void loadedLinesStayAsLongAsTheirCommand(String machine, String save, String load) {
    String cell = save + "\nNEW\n" + load + "\nRUN";
    start(machine, A, cell);
    assertThat(client.run(cell, "1")).endsWith("A\n");
    assertThat(client.run("RUN", "1")).startsWith("<Removed 1 line");
  }

  @ParameterizedTest
  @CsvSource({
    "mc1000, NEW",
    "mc1000, 10",
    "bootbasic, NEW",
    "bootbasic, 10",
    "basic64k, NEW",
    "basic64k, DELETE 10",
    "gwbasic, DELETE 10",
    "ossint, DEL 10",
    "ossint, 10"
  })
  void aCommandRemovesALineForAll(String machine, String command) {
    start(machine, A, A, command);
    assertThat(client.run("%list", "list", "1", "2")).isEqualTo("<No program is stored.>");
  }

  @OnNumberedMachines
  void aDeletionCountsWhateverBecomesOfTheRequestThatTellsOfIt(String machine) {
    start(machine, A, B, C, "40 PRINT \"D\"");
    assertThat(client.run("", "empty", "0")).startsWith("<Removed 1 line");
    assertThat(client.run("%seconds x", "bad", "1")).matches("<Removed 1 line.*>!Wrong use.*");
    client.notebook.skip(new Code("RUN", Optional.of("aborted"), List.of("2")));
    assertThat(client.run("RUN", "run")).startsWith("D\n<Removed 1 line");
  }

  @ParameterizedTest
  @ValueSource(strings = {"basic64k", "ossint", "gwbasic"})
  void renumIsUndoneWhenACellStoresItsOldNumbersAgain(String machine) {
    String main = "1 GOSUB 7\n2 END";
    start(machine, main, "7 PRINT \"X\"\n8 RETURN", "RENUM");
    assertThat(client.run(main + "\nRUN", "0")).matches("<RENUM is undone.*>X\n");
    assertThat(listing()).isEqualTo(main + "\n7 PRINT \"X\"\n8 RETURN\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"basic64k", "ossint", "gwbasic"})
  void aCellBelowRenumLeavesItInForce(String machine) {
    String[] cells = {"1 GOTO 30\n30 END", "RENUM", "15 GOTO 20"};
    start(machine, cells);
    for (int again = 0; again < 3; again++) {
      assertThat(listing()).isEqualTo("10 GOTO 20\n15 GOTO 20\n20 END\n");
      runAll(cells);
    }
  }

  @Test
  void aFileThatIsEnteredAgainAfterRenumIsNotDoubled() throws IOException {
    Files.writeString(folder.resolve("P"), "1 REM\n2 REM\n");
    String[] cells = {"ENTER \"D:P\"", "RENUM"};
    start("ossint", cells);
    runAll(cells);
    assertThat(listing()).isEqualTo("10 REM\n20 REM\n");
  }

  @Test
  void aLineThatAPokeRenumberedGoesWithThePoke() {
    start("mc1000", A + "\n" + B, "POKE 983,11");
    assertThat(client.run("%list")).containsPattern("POKE +11 PRINT");
    assertThat(client.run("RUN", "run", "1")).startsWith("B\n<Removed 1 line");
  }

  @OnNumberedMachines
  void listNamesTheCellOrFileOfEachLine(String machine) throws IOException {
    Files.writeString(folder.resolve("a.bas"), A + "\n" + B + "\n");
    start(machine, "%load a.bas");
    client.notebook.execute(new Code("20 PRINT \"<\"", Optional.of("1"), List.of(), 7), client);
    assertThat(client.run("%list"))
        .isEqualToIgnoringCase("<From      Line\na.bas     " + A + "\ncell [7]  20 PRINT \"<\">");
    assertThat(client.bundles.get(0).form("text/html")).contains("&quot;&lt;&quot;");
  }

  @Test
  void aMeg4CellHoldsItsRoutines() {
    String caller = "SUB outer\nGOSUB inner()\nEND SUB";
    start("meg4", inner("A"), caller, inner("B"));
    assertThat(client.run("%list")).contains("SUB outer", "\"B\"").doesNotContain("\"A\"");
    assertThat(client.run("GOSUB outer()", "run", "2")).matches("<The routine inner is back.*>A\n");
    assertThat(client.run("n = 1", "0")).startsWith("<The routine inner is removed");
    assertThat(client.run("GOSUB outer()")).isEqualTo("!Undefined identifier");
    assertThat(client.run(inner("C") + "\nGOSUB outer()")).isEqualTo("C\n");
  }

  @Test
  void aMeg4CellHoldsItsData() {
    start("meg4", "DATA 1", "DATA 2");
    assertThat(client.run("READ n%\nPRINT n%", "run", "1")).matches("<The DATA is back.*> 1\n");
    assertThat(client.run("READ n%", "run", "0")).contains("The DATA is removed", "!");
  }

  private String listing() {
    return client.run("LIST").toUpperCase(Locale.ROOT).replace(" \n", "\n");
  }

  private static String inner(String text) {
    return "SUB inner\nPRINT \"" + text + "\"\nEND SUB";
  }

  private void start(String machine, String... cells) {
    client = new Client(Machines.require(machine), folder);
    runAll(cells);
  }

  /** Each cell's id is its index. */
  private void runAll(String... cells) {
    for (int index = 0; index < cells.length; index++) {
      assertThat(client.run(cells[index], String.valueOf(index))).doesNotContain("!");
    }
  }

  private void show(Map<String, String> cells) {
    client.notebook.noteCells(new CellReport("notebook", cells));
  }
}
