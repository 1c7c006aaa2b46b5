package tenprint.dialect.atari;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.interpreter.Computer;

/** What Atari BASIC accepts and refuses. The results are the original's. */
class LanguageTest {
  private final Computer atari = new Computer("atari");

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
    ? NOT -1;1- -1;1+NOT 0;-2^2            => 0224
    LET NOTE=1:E=5:? NOTE                  => 0
    ? "A"<"B";"B"<="A"                     => 10
    ? INT(7/2);INT(-7/2);INT(7.5/2.5)      => 3-43
          PUT #16,65:?                           => A
    ? PEEK(ADR("XYZ")+1);PEEK(ADR("Q"))    => 8981
    DIM A(2),:A(2)=1.5:? A(2,0) => 1.5
    DIM A$(5):A$="-":A$(5)="-":A$(2)=A$:? A$ => -----
    """)
  void prints(String line, String text) {
    assertThat(atari.run(line).strip()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
    print 1              => only capitals
    DEGREE=5             => Put LET before it
    PRINT :              => each side of a colon
    IF 1 THEN 10+1       => THEN GOTO
    IF 1 THEN ? 1 ELSE 2 => no ELSE
    IF 1 GOTO 10         => needs THEN
    ? --1                => brackets
    ? ("A")              => A number is needed
    ? "A"+"B"            => A$(LEN(A$)+1)=B$
    INPUT "AGE";A        => PRINT "AGE";:INPUT A
    READ A(1)            => plain variable
    DIM A$(3,4)          => no arrays of strings
    A$="X"               => DIM A$(40)
    ? TAB(5)             => POKE 85
    DIM A(5461)          => 5461 numbers
    POKE -1,0            => this is -1
    """)
  void explains(String line, String hint) {
    assertThat(atari.fail(line).hint().orElseThrow()).contains(hint);
  }

  @Test
  void aBadLineIsMarkedOnTheScreenButNotInAFile() {
    assertThat(atari.error("10 PRINT (1+")).isEqualTo("10 ERROR-   PRINT (1+");
    assertThat(atari.run("LIST")).isEqualTo("\n10 ERROR-   PRINT (1+\n");
    assertThat(atari.basic.save("a.bas")).asString().isEqualTo("10 PRINT (1+\n");
  }

  @Test
  void anItemMustBeANumberAndNothingMore() {
    assertThat(atari.error("10 READ A\n20 DATA 12AB\nRUN")).isEqualTo("ERROR-   8 AT LINE 10");
    assertThat(atari.run("INPUT A:? A", "12 ")).endsWith("\n12\n");
  }

  @Test
  void aJumpTakesLongerFurtherDown() {
    String timer = "5000 POKE 20,0:FOR I=1 TO 500:NEXT I:? PEEK(20)\nRUN";
    int near = Integer.parseInt(atari.run(timer).strip());
    for (int line = 1; line <= 100; line++) {
      atari.run(line + " REM");
    }
    assertThat(near).isBetween(58, 62);
    assertThat(Integer.parseInt(atari.run(timer).strip())).isBetween(228, 240);
  }

  @Test
  void aProgramAddsLinesToItselfAgainAndAgain() {
    atari.run(
        """
    10 FOR N=1 TO 30:GRAPHICS 0:POSITION 2,4:? 100+N;" S=S+";N:? "CONT"
    20 POSITION 2,0:POKE 842,13:STOP
    30 POKE 842,12:NEXT N
    RUN""");
    assertThat(atari.run("? S")).isEqualTo("465\n");
  }

  @Test
  void aForcedReadOfAnEmptyScreenEnds() {
    atari.run("GRAPHICS 0:POKE 842,13");
    assertThat(atari.notes).anyMatch(note -> note.contains("set back to 12"));
    assertThat(atari.run("? PEEK(842)")).isEqualTo("12\n");
  }

  @Test
  void aNoteEndsInTheCellThatPlayedIt() {
    atari.run("10 SOUND 0,121,10,15:FOR T=1 TO 50:NEXT T\nRUN");
    assertThat(atari.peripherals.speaker().takeRecording()).isPresent();
    atari.run("FOR T=1 TO 50:NEXT T");
    assertThat(atari.peripherals.speaker().takeRecording()).isEmpty();
  }

  @Test
  void aSimplerDisplayLeavesMoreTime() {
    String frames =
        atari.run(
            "10 GRAPHICS 3:POKE 20,0:FOR I=1 TO 1500:NEXT I:? PEEK(20):? PEEK(ADR(\"A\"))\nRUN");
    assertThat(frames.lines().map(Integer::parseInt))
        .satisfiesExactly(
            time -> assertThat(time).isBetween(128, 134), code -> assertThat(code).isEqualTo(65));
  }
}
