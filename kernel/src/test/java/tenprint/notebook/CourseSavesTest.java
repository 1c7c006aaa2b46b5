package tenprint.notebook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tenprint.interpreter.Dialects;

/**
 * Each of the course's programs, saved in each of its machine's formats and loaded on a fresh
 * machine, prints and draws the same, or the save said what it left out.
 */
class CourseSavesTest {
  private static final Map<String, List<String>> FORMATS =
      Map.of(
          "mc1000",
          List.of("a.bas", "a.cas", "a.wav"),
          "ossint",
          List.of("a.bas", "a.lst", "a.sav"),
          "atari",
          List.of("a.bas", "a.lst", "a.sav"),
          "meg4",
          List.of("a.bas", "a.png"));
  private static final String FRAMES = "%frames 20\n";

  @TempDir Path folder;
  private String machine;
  private Client client;
  private String program = "";
  private boolean hasSprites;
  private int compared;

  /** The text of a run, and its last screen. */
  private record Result(String text, int screenHash) {}

  static Stream<Path> notebooks() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../notebooks"))) {
      return files.filter(file -> file.toString().endsWith(".ipynb")).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("notebooks")
  void whatLoadsRunsAsWhatWasSaved(Path file) throws IOException {
    NotebookFile notebook = NotebookFile.read(file);
    switchTo(notebook.machine());
    for (NotebookFile.CodeCell cell : notebook.cells()) {
      String code = cell.code();
      lines(code, "%machine .+").lines().forEach(line -> switchTo(line.split(" ")[1]));
      String answers = lines(code, "(%unattended )?%(input|keys) .*");
      if (code.startsWith("%%sprites")) {
        assertThat(client.run(code)).startsWith("<Drew");
        hasSprites = true;
      } else if (machine.equals("meg4")) {
        checkCellOfRoutines(answers, lines(code, "(?!%|REM ).*"));
      } else {
        checkNumberedLines(answers, code);
      }
    }
    assertThat(compared).isPositive();
  }

  private void checkNumberedLines(String answers, String code) throws IOException {
    String numbered = lines(code, "\\d.*");
    program = (lines(code, "%%program|%reset|(?i)NEW").isEmpty() ? program : "") + numbered;
    if (numbered.isEmpty()) {
      return;
    }
    Client typed = fresh();
    typed.run(program);
    String run = answers + "%seed 1\n%seconds 2\nrun";
    Map<String, String> saves = saveAll(typed);
    Result expected = result(typed, run);
    saves.forEach(
        (name, remarks) -> {
          Client loaded = fresh();
          assertThat(loaded.run("%load " + name)).doesNotContain("!");
          Result actual = result(loaded, run);
          if (!remarks.contains("cannot hold")) {
            assertThat(actual).as(name + "\n" + program).isEqualTo(expected);
            compared++;
          }
        });
  }

  /** A game loads as it last started, whatever cells came after it. */
  private void checkCellOfRoutines(String answers, String code) throws IOException {
    if (code.isBlank()) {
      return;
    }
    Result expected = result(client, FRAMES + answers + code);
    boolean isGame = code.contains("SUB loop");
    boolean followsGame = program.contains("SUB loop") && !isGame;
    program += code;
    saveAll(client)
        .forEach(
            (name, remarks) -> {
              Result actual = result(fresh(), FRAMES + answers + "%load " + name);
              assertThat(actual.text()).as(code).doesNotStartWith("!");
              if (hasSprites && name.endsWith(".bas")) {
                assertThat(remarks).contains("cannot hold the console's sprites");
              } else if (isGame || !followsGame && !remarks.contains("could not be joined")) {
                assertThat(actual).as(name + "\n" + code).isEqualTo(expected);
                compared++;
              }
            });
  }

  /** What each save said, by the name of its file. */
  private Map<String, String> saveAll(Client source) throws IOException {
    Map<String, String> remarks = new TreeMap<>();
    for (String name : FORMATS.getOrDefault(machine, List.of("a.bas"))) {
      Files.deleteIfExists(folder.resolve(name));
      remarks.put(name, source.run("%save " + name));
      assertThat(remarks.get(name)).as(program).endsWith("<Saved " + name + ".>");
    }
    return remarks;
  }

  private void switchTo(String name) {
    machine = name;
    client = fresh();
    program = "";
    hasSprites = false;
  }

  private Client fresh() {
    return new Client(Dialects.named(machine).orElseThrow(), folder);
  }

  /** Notes are left out, as they speak of cells and files. */
  private static Result result(Client source, String cell) {
    String text = source.run(cell).replaceAll("(?s)<[\\[A-Z].*?[.\\]]>", "");
    return new Result(
        text,
        Arrays.hashCode(source.notebook.machine().peripherals().monitor().picture().pixels()));
  }

  private static String lines(String code, String pattern) {
    return code.lines()
        .filter(line -> line.matches(pattern))
        .map(line -> line + "\n")
        .collect(joining());
  }
}
