package tenprint.dialect.mc1000;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.engine.runtime.Tiering;
import tenprint.interpreter.Computer;
import tenprint.machine.Clock;

/** The costs that grow with a program. The milliseconds are the ROM's, in an emulator. */
class TimingTest {
  private static final String REMARKS =
      IntStream.range(10, 310).mapToObj(number -> number + " REM\n").collect(joining());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4258 | 1 FOR I=1 TO 200:GOSUB 999:NEXT:END / 999 RETURN
          4283 | 1 GOTO 900 / 800 RETURN / 900 FOR I=1 TO 200:GOSUB 800:NEXT
          1083 | 1 GOTO 900 / 900 FOR I=1 TO 200:GOSUB 999:NEXT:END / 999 RETURN
          4714 | 1 GOTO 900 / 900 I=I+1:IF I<200 THEN 900
          4514 | 1 FOR I=1 TO 200:ON 2 GOSUB 2,999:NEXT:END / 2 RETURN / 999 RETURN
          4399 | 1 FOR I=1 TO 200:RESTORE 999:READ A:NEXT:END / 999 DATA 1
          """)
  void amongThreeHundredLines(int milliseconds, String program) {
    assertTakes(milliseconds, REMARKS + program);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4704  | =1         | 20 FOR I=1 TO 200:A=B+A:B=A:NEXT
          1613  | =1         | 0 A=0:B=0:I=0 / 20 FOR I=1 TO 200:A=B+A:B=A:NEXT
          2360  | =1         | 20 FOR I=1 TO 200:IF Z THEN END / 30 NEXT I
          4609  | =1         | 10 DEF FN F(X)=X+X / 20 FOR I=1 TO 200:A=FN F(I):NEXT
          3298  | (1)=1      | 20 FOR I=1 TO 200:A(1)=A(2):NEXT
          20100 | $=CHR$(65) | 20 FOR I=1 TO 30:F=FRE(""):NEXT
          """)
  void afterEightyVariables(int milliseconds, String assignment, String program) {
    String variables =
        IntStream.range(0, 80)
            .mapToObj(i -> "PQRSUVWX".charAt(i / 10) + "" + i % 10 + assignment)
            .collect(joining(":", "1 ", "\n"));
    assertTakes(milliseconds, variables + program);
  }

  @ParameterizedTest
  @CsvSource({"4310, 3, 3, 65", "8253, 3, 2, 0", "6571, 1, 1, 0", "4435, 3, 3, 238"})
  void whileChannelsAreInUse(int milliseconds, int channels, int beat, int note) {
    String program =
        """
        1 FOR C=1 TO %d:TEMPO 100,%d,C:NEXT:FOR C=1 TO %1$d:SOUND %3$d,1,C:NEXT
        2 FOR I=1 TO 2000:NEXT
        """;
    assertTakes(milliseconds, program.formatted(channels, beat, note));
  }

  @ParameterizedTest
  @CsvSource({"16807, 512, 100", "2866, 9000, 100", "11122, 2000, 200"})
  void withGarbageToCollect(int milliseconds, int space, int strings) {
    String program =
        """
        1 CLEAR %d:DIM A$(%d):FOR I=1 TO %2$d:A$(I)=STR$(I):NEXT
        2 FOR I=1 TO 300:B$=A$(9)+"ABCDEFGH":NEXT
        """;
    assertTakes(milliseconds, program.formatted(space, strings));
  }

  @Test
  void compiledCodeFollowsAnEditThatLengthensASearch() {
    String program = "1 FOR I=1 TO 200:GOSUB 999:NEXT:END\n999 RETURN\n";
    Computer computer = new Computer("mc1000", Tiering.COMPILER);
    timeOfRun(computer, program);
    assertThat(timeOfRun(computer, REMARKS))
        .isEqualTo(timeOfRun(new Computer("mc1000"), REMARKS + program));
  }

  @Test
  void aLongRunThatRemakesItsVariablesInAnotherOrderTakesTheSameTimeCompiled() {
    String program =
        """
        10 A=0:B=0:C(0)=0:D(0)=0:GOSUB 50:CLEAR
        20 D(0)=0:C(0)=0:I=0:B=0:GOSUB 50:Z=1:GOSUB 50:END
        50 FOR I=1 TO 20000:GOSUB 60:NEXT:RETURN
        60 A=A+B+Z+C(1):RETURN
        """;
    assertThat(timeOfRun(new Computer("mc1000", Tiering.COMPILER), program))
        .isEqualTo(timeOfRun(new Computer("mc1000", Tiering.EVALUATOR), program));
  }

  private static void assertTakes(int milliseconds, String program) {
    long evaluated = timeOfRun(new Computer("mc1000", Tiering.EVALUATOR), program);
    long compiled = timeOfRun(new Computer("mc1000", Tiering.COMPILER), program);
    assertThat(evaluated).isCloseTo(milliseconds * Clock.MILLISECOND, withinPercentage(20));
    assertThat(compiled).isEqualTo(evaluated);
  }

  private static long timeOfRun(Computer computer, String lines) {
    computer.run(lines.replace(" / ", "\n"));
    long start = computer.peripherals.clock().now();
    computer.run("RUN");
    return computer.peripherals.clock().now() - start;
  }
}
