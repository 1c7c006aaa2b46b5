package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tenprint.interpreter.Dialects;
import tenprint.notebook.NotebookFile.CodeCell;

/**
 * The course of release a829bbf prints what it did. Each file is one of its notebooks, cut down to
 * the code cells, their text and the names of their errors.
 */
class StoredCourseTest {
  private static final Path COURSE = Path.of("src/test/resources/release-a829bbf/course");

  static Stream<Path> notebooks() throws IOException {
    return Files.list(COURSE).sorted();
  }

  @ParameterizedTest
  @MethodSource("notebooks")
  void runAllGivesTheSameTextAndErrors(Path file, @TempDir Path folder) throws IOException {
    NotebookFile notebook = NotebookFile.read(file);
    Client client = new Client(Dialects.named(notebook.machine()).orElseThrow(), folder);
    assertThat(notebook.cells()).isNotEmpty();
    for (CodeCell cell : notebook.cells()) {
      client.run(cell.code(), cell.id());
      assertThat(client.printed()).as(cell.code()).isEqualTo(cell.printed());
      assertThat(client.error == null ? "" : client.error.name())
          .as(cell.code())
          .isEqualTo(cell.error());
    }
  }
}
