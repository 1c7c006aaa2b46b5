package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tenprint.interpreter.Dialects;

/** When warnings come, and how often. */
class WarningsInCellsTest {
  private static final String WARNING = "<Warning:";

  private Client client;

  @BeforeEach
  void powerOn(@TempDir Path folder) {
    client = new Client(Dialects.named("gwbasic").orElseThrow(), folder);
  }

  @Test
  void aWarningFollowsTheOutputAndNamesTheRow() {
    assertThat(client.run("X=1\nPRINT Q+X"))
        .startsWith(" 1 \n<Warning: In line 2 of this cell, Q is never given");
  }

  @Test
  void aCellGetsThreeAtMost() {
    assertThat(client.run("?A\n?B\n?C\n?D\n?E").split(WARNING)).hasSize(4);
  }

  @Test
  void onlyTheFirstCellThatRunsALineWarnsOfIt() {
    String program = "10 PRINT Q\n20 PRINT Q\nRUN";
    assertThat(client.run(program, "a")).containsOnlyOnce(WARNING);
    assertThat(client.run("RUN", "b")).doesNotContain(WARNING);
    assertThat(client.run(program, "a")).containsOnlyOnce(WARNING);
  }

  @Test
  void theMagicTurnsThemOffUntilItOrAResetTurnsThemOn() {
    assertThat(client.run("%warnings off\nPRINT Q")).isEqualTo(" 0 \n");
    assertThat(client.run("PRINT Q\n%warnings on")).isEqualTo(" 0 \n");
    assertThat(client.run("PRINT Q")).contains(WARNING);
    client.run("%warnings off");
    assertThat(client.run("%reset\nPRINT Q")).contains(WARNING);
  }

  @Test
  void whatWasSetWhileTheyWereOffIsKnown() {
    client.run("%warnings off\nDIM SUM(3):N=0");
    assertThat(client.run("%warnings on\nPRINT SUM(1)+N")).isEqualTo(" 0 \n");
  }

  @Test
  void anErrorKeepsItsHintWhileTheyAreOff() {
    client.run("%warnings off\nPRINT SQRT(16)");
    assertThat(client.error.traceback()).last().asString().contains("Write SQR(X)");
  }
}
