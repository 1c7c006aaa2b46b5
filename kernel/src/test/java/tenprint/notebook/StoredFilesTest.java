package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.interpreter.Dialects;

/**
 * What users stored with release a829bbf opens whole. That release wrote each of these files, which
 * are never made again. In the tables, a bar stands for a line end.
 */
class StoredFilesTest {
  private static final Path STORED = Path.of("src/test/resources/release-a829bbf/stored");

  @TempDir Path folder;

  @BeforeEach
  void copyTheFiles() throws IOException {
    try (Stream<Path> files = Files.list(STORED)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          basic64k  » %load basic64k.bas|RUN               » José Ana 0.3333333333333333
          basic64k  » LOAD "basic64k-statement.bas"|RUN    » José Ana 0.3333333333333333
          bootbasic » %load bootbasic.bas|run              » boot 42
          mc1000    » %load mc1000.bas|RUN                 » FITA .25 |FITA .5 |FITA .75 |AÇÃO
          mc1000    » %load mc1000.cas|RUN                 » FITA .25 |FITA .5 |FITA .75
          mc1000    » %load mc1000.wav|RUN                 » FITA .25 |FITA .5 |FITA .75
          mc1000    » LOAD FITA|RUN                        » FITA .25 |FITA .5 |FITA .75
          mc1000    » DIM V(2)|LOAD * V|PRINT V(0);V(1);V(2) » .333333  0 -1E+30
          ossint    » %load ossint.bas|RUN                 » ATARI ♥ 1000|ATARI ♥ 2000|José
          ossint    » %load ossint.sav|RUN                 » ATARI ♥ 1000|ATARI ♥ 2000|José
          ossint    » RUN "D:SAVED.BAS"                    » ATARI ♥ 1000|ATARI ♥ 2000|José
          ossint    » %load ossint.lst|RUN                 » ATARI ♥ 1000|ATARI ♥ 2000
          ossint    » ENTER "D:LISTED.LST"|RUN             » ATARI ♥ 1000|ATARI ♥ 2000
          ossint    » OPEN #1,4,0,"D:SCORES.DAT":INPUT #1,N$:INPUT #1,S:GET #1,A:GET #1,B:? N$;S;" ";A;" ";B » ADA1815 0 255
          meg4      » %load meg4.bas                       » José 42
          meg4      » %load meg4.png                       » José 9 3 77 60 50 37 129 42
          """)
  void aStoredFileGivesWhatItDid(String machine, String cell, String printed) {
    assertThat(printed(client(machine), cell.replace('|', '\n')).strip())
        .isEqualTo(printed.replace('|', '\n'));
  }

  @ParameterizedTest
  @CsvSource({
    "basic64k, basic64k.bas",
    "bootbasic, bootbasic.bas",
    "mc1000, mc1000.bas",
    "mc1000, mc1000.cas",
    "mc1000, mc1000.wav",
    "ossint, ossint.bas",
    "ossint, ossint.lst",
    "ossint, ossint.sav",
    "meg4, meg4.bas"
  })
  void savingItAgainGivesTheSameBytes(String machine, String name) {
    assertThat(client(machine).run("%load " + name + "\n%save " + name)).contains("<Saved ");
    assertThat(folder.resolve(name)).hasSameBinaryContentAs(STORED.resolve(name));
  }

  @Test
  void aStoredFontKeepsItsWidthsAndGainsGreek() {
    Client client = client("meg4");
    client.run("%load meg4.png");
    assertThat(printed(client, "PRINT width%(1, \"B\"); width%(1, \"Ω\")").strip())
        .isEqualTo("7 8");
  }

  @Test
  void aStoredNotebookPrintsWhatItDid() throws IOException {
    NotebookFile notebook = NotebookFile.read(STORED.resolve("lesson.ipynb"));
    Client client = client(notebook.machine());
    assertThat(notebook.cells())
        .isNotEmpty()
        .allSatisfy(cell -> assertThat(printed(client, cell.code())).isEqualTo(cell.printed()));
  }

  private Client client(String machine) {
    return new Client(Dialects.named(machine).orElseThrow(), folder);
  }

  private static String printed(Client client, String cell) {
    client.run(cell);
    return client.printed();
  }
}
