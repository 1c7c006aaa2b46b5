package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Help;
import tenprint.notebook.help.Page;
import tenprint.notebook.help.Topic;
import tenprint.notebook.state.Machines;

/** {@code %help}: topics, the output of examples, and words that it does not know. */
class HelpTest {
  @TempDir Path folder;

  static Stream<String> machines() {
    return Machines.names().stream();
  }

  @ParameterizedTest
  @MethodSource("machines")
  void everyRecipeRunsWhenCopiedAndShowsSomething(String machine) {
    for (Topic topic : Topic.values()) {
      Page recipe = topic.recipe(machine);
      assertThat(recipe.text()).doesNotContain("no recipe");
      Client client = client(machine);
      for (String cell : recipe.cells()) {
        assertThat(client.run(cell)).as(cell).isNotBlank().doesNotContain("Warning:", "Paused");
        assertThat(client.error).as(cell).isNull();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("machines")
  void everyExampleIsShownAndLeavesNoFile(String machine) {
    Dialect dialect = Machines.require(machine);
    Client client = client(machine);
    Stream<String> keywords =
        dialect.keywords().stream()
            .filter(help -> help.kind() != Help.Kind.CONSTANT && help.kind() != Help.Kind.CLAUSE)
            .map(Help::name);
    for (String word : Stream.concat(keywords, Topic.names().stream()).distinct().toList()) {
      client.run("%help " + word);
      assertThat(client.error).as(word).isNull();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anExampleShowsItsTextItsPictureAndItsSound() {
    Client client = client("gwbasic");
    assertThat(client.run("%help sqr")).endsWith("Output:\n     5>");
    assertThat(client.run("%help circle")).endsWith("<[Screen, 320 by 200 pixels]>");
    assertThat(client.run("%help beep")).contains("<[Sound, ");
  }

  @Test
  void anExampleLeavesTheUsersMachineAlone() {
    Client client = client("gwbasic");
    client.run("10 PRINT \"MINE\"\nA=7");
    client.run("%help new\n%help clear");
    assertThat(client.run("PRINT A\nRUN")).isEqualTo(" 7 \nMINE\n");
  }

  @Test
  void aWordThatIsAKeywordAndATopicGetsBoth() {
    assertThat(client("gwbasic").run("%help sound")).startsWith("<SOUND ").contains("Topic: sound");
  }

  @Test
  void aKeywordThatTheMachineLacksLeadsToItsTopic() {
    assertThat(client("mc1000").run("%help WHILE")).contains("There is no WHILE");
    assertThat(client("gwbasic").run("%help WHILE")).doesNotContain("Topic:");
  }

  @Test
  void theSeedChangesTheDiceOfTheMc1000sRecipe() {
    String dice = Topic.RANDOM.recipe("mc1000").cells().get(0);
    String first = client("mc1000").run("%seed 1\n" + dice);
    assertThat(client("mc1000").run("%seed 1\n" + dice)).isEqualTo(first);
    assertThat(client("mc1000").run("%seed 2\n" + dice)).isNotEqualTo(first);
  }

  @Test
  void anExampleMayTakeTwoCells() {
    assertThat(client("bootbasic").run("%help cont"))
        .contains("Then, in another cell:\n    cont", "Paused")
        .endsWith("50000>");
  }

  @ParameterizedTest
  @CsvSource({
    "%help sqrt, SQR",
    "%help grafics, graphics",
    "%help square, SQR",
    "%help prnt, PRINT",
    "%hlep, Did you mean %help?"
  })
  void anUnknownWordGetsTheNearest(String cell, String suggestion) {
    Client client = client("mc1000");
    client.run(cell);
    assertThat(client.error).hasMessageContaining(suggestion);
  }

  @Test
  void aWordMayComeInQuotesOrAsACall() {
    Client client = client("gwbasic");
    assertThat(client.run("%help RND(1)")).isEqualTo(client.run("%help rnd"));
    assertThat(client.run("%help \"loops\"")).contains("Topic: loops");
  }

  private Client client(String machine) {
    return new Client(Machines.require(machine), folder);
  }
}
