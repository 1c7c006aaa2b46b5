package tenprint.engine.basic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.interpreter.Computer;
import tenprint.interpreter.Place;

class TypoHintsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mc1000    | PRIMT "HI"                | Did you mean PRINT instead of PRIMT?
          basic64k  | 10 PIRNT "HI"~RUN         | Did you mean PRINT instead of PIRNT?
          bootbasic | prnt 1                    | Did you mean print instead of prnt?
          gwbasic   | LOCAT 1,1                 | Did you mean LOCATE instead of LOCAT?
          ossint    | 10 GRAPHCS 8              | Did you mean GRAPHICS instead of GRAPHCS?
          meg4      | PRITN "hi"                | Did you mean PRINT instead of PRITN?
          mc1000    | IF 1 THNE PRINT 1         | Did you mean THEN instead of THNE?
          basic64k  | FOR I=1 TO 9 STPE 2:NEXT  | Did you mean STEP instead of STPE?
          mc1000    | 10 G0T0 10~RUN            | Did you mean GOTO instead of G0T0?
          mc1000    | TOTAL=5                   | TOTAL holds the keyword TO
          mc1000    | 10 GRAU=3~RUN             | GRAU holds the keyword GR
          mc1000    | FOR SCORE=1 TO 2:NEXT SCORE | SCORE holds the keyword OR
          basic64k  | PRINT TOTAL               | TOTAL holds the keyword TO
          basic64k  | INPUT STORY$              | STORY$ holds the keyword TO
          mc1000    | 10 GOTO 1O0~100 END~RUN   | Did you mean 100?
          basic64k  | A=2O                      | Did you mean 20?
          ossint    | l0 PRINT 1                | Did you mean 10?
          meg4      | x = 1O                    | Did you mean 10?
          mc1000    | 10 GOTO 25~20 END~30 END~RUN | no line 25. The nearest are 20 and 30.
          mc1000    | 10 GOSUB 20~20 RETURN~RUN | put an END before it
          basic64k  | 10 GOSUB 20~20 RETURN~RUN | put an END before it
          ossint    | 10 GOSUB 20~20 RETURN~RUN | put an END before it
          basic64k  | PRINT 250504 MOD 2        | A whole number from -32768 to 32767 is needed
          mc1000    | CLS                       | has no CLS. HOME clears the screen.
          basic64k  | HGR                       | has no HGR. It has no graphics.
          ossint    | WEND                      | has no WEND. A loop goes from WHILE X<3 to ENDWHILE.
          bootbasic | for i=1 to 9              | has no for. Loop by jumping back
          meg4      | GRAPHICS 8                | has no GRAPHICS. Leave it out
          basic64k  | 10 ON ERROR GOTO 10~RUN   | Errors cannot be trapped here
          basic64k  | FOR I=1 TO 5:PLAY "C":NEXTI | has no PLAY
          basic64k  | 0010 ?:color 1,2~RUN      | has no color
          basic64k  | PRINT "😀😀😀":BEEP         | has no BEEP
          mc1000    | RANDOMIZE                 | has no RANDOMIZE
          mc1000    | LOCATE 1,1:IF A THEN B=1 ELSE B=2 | has no LOCATE
          mc1000    | 10 RESUME~RUN             | RESUME is a keyword of another BASIC
          """)
  void hintsAtACommonSlip(String machine, String cell, String hint) {
    assertThat(new Computer(machine).fail(cell.replace('~', '\n')).hint().orElse(""))
        .contains(hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mc1000   | FORI=1TO(9:NEXT
          mc1000   | PRINT "PRIMT 1O";*1
          basic64k | PRINT (1 'TOTAL 1O
          basic64k | ZZZZZ 5
          basic64k | PRINT (1:PRIMT 2
          mc1000   | PRINT (1:CLS
          """)
  void makesNoWildGuess(String machine, String cell) {
    assertThat(new Computer(machine).fail(cell).hint()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10 RANDOMIZE TIMER | RANDOMIZE
          10 ?1:Color 1,2    | Color
          10 X=1:TOTAL=2     | TOTAL
          """)
  void showsAWordAsItWasTypedAndNotAsListSplitsIt(String line, String marked) {
    Place place = new Computer("basic64k").fail(line + "\nRUN").place().orElseThrow();
    assertThat(place.text()).isEqualTo(line);
    assertThat(line.substring(place.start(), place.end())).isEqualTo(marked);
  }
}
