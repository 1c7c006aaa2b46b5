package tenprint.notebook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.notebook.state.Machines;

/** {@code %expect} and {@code %unattended}. In a cell's text here, {@code ~} ends a line. */
class ChecksTest {
  @TempDir Path folder;
  private Client client;

  @ParameterizedTest
  @ValueSource(strings = {"mc1000", "basic64k", "bootbasic", "ossint", "meg4", "gwbasic", "atari"})
  void checksActInTheirTurn(String machine) {
    start(machine);
    assertEquals(
        "<✓ A is 5><✓ A*2 is 12><✓ A-1 is true><✓ 0-A is -6>",
        run("A=5~%expect value A is 5~A=6~%expect value A*2 is 12~%expect true A-1")
            + run("%expect value 0-A is -6"));
    assertEquals(
        "A is 6, but it should be 7.\nHint: Add one.", fail("%expect value A is 7 -- Add one."));
    assertEquals("A-6 should be true, but it is false. A is 6.", fail("%expect true A-6"));
    pass("%expect true A = 6~%expect true A>=6~%expect true A<>7~%expect true 5 < A");
    fail("%expect true A<>6");
    fail("%expect true A>6");
    fail("%expect value A is 6.5");
    fail("%expect value A is 65542");
    fail("%expect value A is \"6\"");
    pass("%expect no text 42~PRINT 42~%expect text 42~%expect no text 4");
    fail("%expect text 42");
    fail("%expect tone 440");
    pass("%reset~%expect pixel 250,150 is dark");
    fail("%expect pixel 250,150 is lit");
    fail("%expect pixel 640,0 is dark");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mc1000", "basic64k", "ossint", "meg4", "gwbasic", "atari"})
  void stringsAreComparedWhole(String machine) {
    start(machine);
    run(machine.matches("atari|ossint") ? "DIM A$(20)" : "");
    pass("A$=\"It is -- 5\"~%expect value A$ is \"It is -- 5\" -- a \"hint\" is 5");
    fail("%expect value A$ is \"It is\"");
    fail("%expect true A$");
    assertTrue(fail("%expect value 1 +* 2 is 3").startsWith("The check met an error"));
  }

  @ParameterizedTest
  @CsvSource({
    "gwbasic, .1+.2, 0.3, true",
    "gwbasic, 2^24, 16777216, true",
    "gwbasic, 2^24+2, 16777216, false",
    "gwbasic, 1/3, 0.33, false",
    "gwbasic, 1D+20, 1E20, true",
    "mc1000, 1234567, 1234567, true",
    "mc1000, 1234568, 1234567, false",
    "mc1000, 1000001, 1000000, false",
    "gwbasic, 1/3, .3333333, true",
    "gwbasic, 4*ATN(1), 3.14159265, true",
    "gwbasic, 100.001, 100, false",
    "gwbasic, 12345.68, 12345.67, false",
    "gwbasic, 1#/3, .333333333333, false",
    "atari, 1/3*3, 1, true",
    "meg4, 1.0 / 3, 0.3333333, true",
    "atari, 1/4, .25, true",
    "meg4, 0.5 * 3, 1.50, true"
  })
  void printedDigitsHideNoDifference(String machine, String sum, String value, boolean holds) {
    start(machine);
    assertHolds(holds, "%expect value " + sum + " is " + value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Hello,    World | hello, world | true
          HelloWorld      | hello world  | false
          Hi there        | "hi there"   | true
          It is 5.        | 5            | true
          It's late       | “it’s late”  | true
          Half is .5      | 0.5          | true
          -0.5            | -.5          | true
          10.5            | .5           | false
          0.5             | 0            | false
          1-5             | 5            | true
          Wait...5        | 5            | true
          155 55          | 55           | true
          155             | 55           | false
          550             | is 55        | false
          -5              | 5            | false
          -.5             | .5           | false
          5.5             | 5            | false
          .5              | 5            | false
          5E+10           | 5            | false
          5E+10           | 10           | false
          """)
  void aNumberMatchesOnlyAWholeNumber(String printed, String words, boolean holds) {
    start("gwbasic");
    assertHolds(holds, "PRINT \"" + printed + "\"~%expect text " + words);
    assertHolds(!holds, "PRINT \"" + printed + "\"~%expect no text " + words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gwbasic | SCREEN 9:COLOR 15,1:LINE(0,0)-(600,300),4,BF         | 9,9 | 630,9
          gwbasic | COLOR 7,1:CLS:COLOR 7,4:PRINT " ";                   | 3,3 | 300,100
          mc1000  | HGR:PLOT 9,9                                         | 9,9 | 10,9
          mc1000  | GR:COLOR=2:PLOT 0,0                                  | 0,0 | 100,100
          atari   | GRAPHICS 8:COLOR 1:PLOT 9,9                          | 9,9 | 10,9
          ossint  | GRAPHICS 7:SETCOLOR 4,3,4:COLOR 1:PLOT 0,0           | 0,0 | 300,190
          meg4    | cls(4)~frect(9, 0, 0, 300, 190)                      | 9,9 | 310,9
          """)
  void aPixelIsLitIfItDiffersFromTheBackground(
      String machine, String drawing, String lit, String dark) {
    start(machine);
    pass(drawing + "~%expect pixel " + lit + " is lit~%expect pixel " + dark + " is dark");
    fail("%expect pixel " + lit + " is dark");
  }

  @Test
  void aPixelHasItsColour() {
    start("gwbasic");
    pass("SCREEN 9:PSET(5,6),4~%expect pixel 5, 6 is #aa0000");
    assertEquals(
        "The pixel at 6,5 is #000000, but it should be #AA0000.",
        fail("%expect pixel 6,5 is #AA0000"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gwbasic | SOUND 440,2                                    | 440
          gwbasic | PLAY "MB L64 O2 C D E F G A B"                 | 440
          atari   | SOUND 0,121,10,8:SOUND 1,96,10,8               | 329
          atari   | SOUND 0,63,12,8                                | 66.6
          meg4    | outw($20000,32)~outw($20004,32)~POKE $20007,64~memset($20008,100,16)~memset($20018,-100,16)~POKE $500,NOTE_A_5~POKE $501,1~sfx(0,0,255) | 436
          ossint  | SOUND 0,72,10,8                                | 438
          mc1000  | OUT 32,0:OUT 96,254:OUT 32,8:OUT 96,15:OUT 32,7:OUT 96,126:FOR I=1 TO 99:NEXT | 440
          """)
  void aToneIsItsPitchAndNoHarmonic(String machine, String sound, double hertz) {
    start(machine);
    pass(sound + "~%expect tone " + hertz * 1.015);
    for (double factor : new double[] {0.5, 1.03, 2, 3}) {
      fail(sound + "~%expect tone " + hertz * factor);
    }
  }

  @Test
  void aToneOfAnEarlierCellDoesNotCount() {
    start("gwbasic");
    run("SOUND 440,9");
    assertEquals(
        "The program should play 440 Hz, but it played 300, 600 Hz.",
        fail("SOUND 300,1:SOUND 600,1~%expect tone 440"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bootbasic | 10 goto 20~20 goto 10
          basic64k  | 10 REM~20 GOTO 10
          mc1000    | 10 PRINT 1:GOTO 10
          mc1000    | 10 RUN
          ossint    | 10 TRAP 10:A=1/0
          atari     | 10 IF PEEK(764)=255 THEN 10
          atari     | 10 TRAP 20:INPUT A~20 END
          gwbasic   | 10 WHILE 1:WEND
          gwbasic   | 10 ON ERROR GOTO 30~20 ERROR 5~30 RESUME
          gwbasic   | 10 ON ERROR GOTO 30~20 A$=INPUT$(1)~30 END
          gwbasic   | 10 IF INKEY$="" THEN 10
          gwbasic   | 10 ON TIMER(1) GOSUB 30:TIMER ON~20 GOTO 20~30 RETURN
          """)
  void aProgramMustEnd(String machine, String program) {
    start(machine);
    client.answers.add("1");
    fail(program + "~RUN~%expect true 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mc1000", "basic64k", "ossint", "gwbasic", "atari"})
  void aSubroutineMustReturn(String machine) {
    start(machine);
    String check = "R=0:GOSUB 100~%expect value R is 6";
    for (String ending : "REM,END,STOP,GOTO 110,NEW,RUN,GOTO 100,INPUT A".split(",")) {
      run("%%program~10 END~100 R=6~110 " + ending);
      fail(check);
    }
    run("%%program~10 END~100 R=6~110 RETURN");
    pass(check);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          basic64k | 10 PRINT STRING$(250,65):GOTO 10~RUN | printed
          basic64k | 10 CLS:GOTO 10~RUN                   | cleared
          meg4     | again:~cls(1)~GOTO again             | cleared
          """)
  void aLoopOfCostlyWorkIsStoppedEarly(String machine, String program, String work) {
    start(machine);
    assertTrue(fail(program + "~%expect true 1").contains("after it had " + work));
  }

  @Test
  void aWaitUsesUpTheCellsOwnSeconds() {
    start("gwbasic");
    run("10 S=5:A$=INPUT$(1):S=6");
    pass("%seconds 1~RUN~%expect value S is 5");
    fail("%seconds 1~RUN~%expect value S is 6");
    fail("%seconds 1~INPUT A~PRINT 1~%expect true 1");
  }

  @Test
  void aRoutineMustReturn() {
    start("meg4");
    run("r = 0~SUB six~r = 6~END~END SUB~FUNCTION f(n)~END~RETURN 0~END FUNCTION");
    fail("six()~%expect value r is 6");
    fail("GOSUB six~%expect value r is 6");
    pass("r = 7~END~%expect value r is 7");
    fail("r = f(1)~%expect true 1");
    fail("%expect value f(1) is 0");
    run("FUNCTION g(n)~again:~delay(900)~GOTO again~RETURN 0~END FUNCTION");
    fail("%expect value g(1) is 0");
    fail("%seconds 1~r = g(1)~%expect value g(1) is 0");
    pass("FUNCTION h(n)~%expect value h(2) is 4~RETURN n * 2~END FUNCTION");
  }

  @Test
  void checksAreMadeAfterAHeldPictureOrTheCellsOwnSeconds() {
    start("gwbasic");
    run("10 S=5~20 GOTO 20");
    pass("RUN~REM HIDDEN~%expect value S is 5");
    fail("RUN~%expect value S is 6");
    assertTrue(fail("RUN~PRINT \"BAD\"~%expect no text BAD").contains("Line 2 of this cell"));
    run("20 GOTO 10");
    fail("%expect true 1~RUN");
    pass("%seconds 1~RUN~%expect value S is 5~' HIDDEN~%expect true S");
    fail("%seconds 1~RUN~%expect value S is 5~%expect value S is 6");
    fail("%seconds 1~RUN~%expect true 1~PRINT \"BAD\"~%expect no text BAD");
  }

  @Test
  void theRulesOutlastANewMachine() {
    start("gwbasic");
    run("S=5");
    fail("%reset~%expect value S is 5");
    fail("PRINT 7~%machine atari~%expect no text 7");
    fail("%machine mc1000~10 A=1:GOTO 10~RUN~%expect true 1");
  }

  @Test
  void aCheckHasQueuesOfItsOwn() {
    start("gwbasic");
    run("%input 5~%keys k");
    fail("INPUT A~%expect value A is 5");
    pass("%expect value INKEY$ is \"\"");
    pass("%input 7~%input 8~%keys z~INPUT A~%expect value A is 7");
    assertEquals("? 5\nk\n", run("INPUT A:PRINT INKEY$+INKEY$"));
  }

  @Test
  void onlyTheProgramsOwnTextCounts() {
    start("gwbasic");
    fail("%input 42~INPUT A~%expect text 42");
    fail("%expect value 42 is 42~%expect text 42");
    pass("%input 42~INPUT \"Age\";A~%expect text age?");
    fail(
        "FOR I=1 TO 17000:PRINT STRING$(250,65):NEXT:PRINT \"BAD\"~%seconds 1000000~%expect no text BAD");
  }

  @Test
  void aCheckInsideALoopOrAProgramComesAfterIt() {
    start("gwbasic");
    fail("FOR I=1 TO 2~%expect no text BAD~PRINT \"BAD\"~NEXT");
    assertTrue(client.soFar().contains("acts once, after that"));
    fail("%%program~10 PRINT \"BAD\"~%expect no text BAD~20 END");
  }

  @Test
  void anInterruptIsNoPass() {
    start("gwbasic");
    client.interrupt();
    assertEquals("!Interrupted", run("%expect true 1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%expect",
        "%expect maybe 1",
        "%expect value A",
        "%expect value A is B",
        "%expect no text -- hint",
        "%expect pixel 1 is lit",
        "%expect tone high",
        "%expect true 1~%play",
        "%unattended %expect true 0"
      })
  void aCheckThatIsWrittenWronglyRunsNothing(String check) {
    start("gwbasic");
    assertEquals("!Wrong use of a magic", run("PRINT 1~" + check));
  }

  @Test
  void aTickKeepsMarkupAsText() {
    start("gwbasic");
    pass("PRINT \"<b>\"~%expect text <b>");
    assertFalse(client.bundles.get(0).form("text/html").contains("<b>"));
  }

  @Test
  void unattendedActsOnlyWhereNobodyCanType() {
    start("gwbasic");
    String cell = "%unattended %input 50~INPUT A:PRINT A";
    assertEquals("? 50\n 50 \n", run(cell));
    assertTrue(run("%unattended %seconds 1~WHILE 1:WEND").contains("its time is up"));
    client.answers.add("7");
    assertEquals("!Unknown magic", run("%unattended %inptu 5"));
    assertEquals("!Wrong use of a magic", run("%unattended PRINT 1"));
    assertEquals("{? } 7 \n", run(cell));
  }

  private void start(String machine) {
    client = new Client(Machines.require(machine), folder);
  }

  private String run(String cell) {
    return client.run(cell.replace('~', '\n'));
  }

  private void assertHolds(boolean holds, String cell) {
    if (holds) {
      pass(cell);
    } else {
      fail(cell);
    }
  }

  private void pass(String cell) {
    String outputs = run(cell);
    assertNull(client.error, () -> cell + ": " + client.error.traceback());
    assertTrue(outputs.contains("✓"), outputs);
  }

  /** Runs a cell whose check must fail, and returns the reason. */
  private String fail(String cell) {
    run(cell);
    assertNotNull(client.error, cell);
    assertEquals("Check failed", client.error.name(), () -> cell + ": " + client.error.traceback());
    return client.error.getMessage();
  }
}
