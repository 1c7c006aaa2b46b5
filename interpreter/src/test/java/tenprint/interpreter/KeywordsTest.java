package tenprint.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Every keyword's example runs, and the reference pages say what the descriptions say. With {@code
 * -Dregenerate}, a page that differs is rewritten, and its test still fails.
 */
class KeywordsTest {
  private static final Path PAGES = Path.of("../docs/keywords");

  @TestFactory
  Stream<DynamicTest> examplesRun() {
    return Dialects.all().stream()
        .flatMap(dialect -> keywords(dialect).stream().map(help -> example(dialect, help)));
  }

  @TestFactory
  Stream<DynamicTest> pagesAreCurrent() {
    return Dialects.all().stream()
        .map(dialect -> DynamicTest.dynamicTest(dialect.name(), () -> checkPage(dialect)));
  }

  private static List<Help> keywords(Dialect dialect) {
    return new Computer(dialect.name())
        .basic.keywords().stream().filter(help -> help.kind() != Help.Kind.CLAUSE).toList();
  }

  private static DynamicTest example(Dialect dialect, Help help) {
    String name = dialect.name() + " " + help.name();
    return DynamicTest.dynamicTest(
        name,
        () -> {
          Computer computer = new Computer(dialect.name());
          if (!help.example().contains("%input")) {
            computer.answers.addAll(Collections.nCopies(10, "1"));
          }
          try {
            for (String cell : help.example().split("\n\n")) {
              computer.run("%seconds 600\n" + cell);
            }
          } catch (BasicError error) {
            throw new AssertionError(name + ": " + error.getMessage(), error);
          }
          assertThat(computer.outcome.pause()).as(name).isEmpty();
          assertThat(help.example()).as(name).containsIgnoringCase(help.name());
        });
  }

  private static void checkPage(Dialect dialect) throws IOException {
    Path file = PAGES.resolve(dialect.name() + ".md");
    String written = Files.exists(file) ? Files.readString(file).replace("\r\n", "\n") : "";
    String page = page(dialect);
    if (System.getProperty("regenerate") != null && !page.equals(written)) {
      Files.createDirectories(PAGES);
      Files.writeString(file, page);
    }
    assertThat(page.equals(written)).as("%s is current; else run with -Dregenerate", file).isTrue();
  }

  private static String page(Dialect dialect) {
    StringBuilder page = new StringBuilder("# " + dialect.title() + ": keywords\n\n");
    page.append("Made from the descriptions that `%help` shows. ")
        .append("The [machine's page](../machines/" + dialect.name() + ".md) has the rest.\n");
    List<Help> keywords = keywords(dialect);
    for (Help.Kind kind : Help.Kind.values()) {
      List<Help> group = keywords.stream().filter(help -> help.kind() == kind).toList();
      if (!group.isEmpty()) {
        String title = kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
        page.append("\n## ").append(title).append("s\n");
        page.append(kind == Help.Kind.CONSTANT ? constants(group) : sections(group));
      }
    }
    return page.toString();
  }

  /** There may be hundreds, so those that mean the same share a paragraph. */
  private static String constants(List<Help> constants) {
    Map<String, StringJoiner> paragraphs = new LinkedHashMap<>();
    for (Help help : constants) {
      paragraphs
          .computeIfAbsent(
              help.meaning(), meaning -> new StringJoiner(", ", "\n" + meaning + "<br>\n", "\n"))
          .add("`" + help.syntax() + "`");
    }
    return paragraphs.values().stream().map(StringJoiner::toString).collect(Collectors.joining());
  }

  private static String sections(List<Help> keywords) {
    return keywords.stream().map(KeywordsTest::section).collect(Collectors.joining());
  }

  private static String section(Help help) {
    return "\n### `%s`\n\n`%s`\n\n%s\n\n```basic\n%s\n```\n"
        .formatted(
            help.name(), help.syntax().replace("\n", "`<br>`"), help.meaning(), help.example());
  }
}
