package tenprint.dialect.ossint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tenprint.dialect.ossint.syntax.Lexer;
import tenprint.engine.syntax.Token;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Help;
import tenprint.interpreter.Place;
import tenprint.machine.atari.text.Atascii;

/** Words, numbers, strings and arrays. */
class LanguageTest extends OssTest {
  @Test
  void everyStatementHasItsPlaceInTheOrder() {
    assertThat(
            atari.basic.keywords().stream()
                .filter(help -> help.kind() == Help.Kind.STATEMENT)
                .map(Help::name))
        .containsExactlyInAnyOrderElementsOf(Lexer.STATEMENTS);
  }

  @Test
  void abbreviations() {
    String pairs =
        """
        . REM,D. DATA,I. INPUT,C. COLOR,L. LIST,E. ENTER,F. FOR,N. NEXT,G. GOTO,GOS. GOSUB,T. TRAP
        B. BYE,CL. CLOSE,V. VBLANKWAIT,H. HITCLR,O. OPEN,LO. LOAD,S. SAVE,ST. STATUS,NO. NOTE
        P. POINT,X. XIO,PR. PRINT,RES. RESTORE,RET. RETURN,GR. GRAPHICS,PL. PLOT,POS. POSITION
        DR. DRAWTO,SE. SETCOLOR,LOC. LOCATE,SO. SOUND,LP. LPRINT,CS. CSAVE,W. WHILE,END. ENDWHILE
        TRAC. TRACEOFF,EL. ELSE,DP. DPOKE,LOM. LOMEM,VI. VINC,VD. VDEC,VC. VCONST,BP. BPUT,BG. BGET
        ER. ERASE,PRO. PROTECT,U. UNPROTECT,REN. RENAME,M. MOVE,MI. MISSILE,PM. PMCLR,PMCO. PMCOLOR
        PMG. PMGRAPHICS,PMM. PMMOVE,PMW. PMWIDTH,LV. LVAR,FA. FAST""";
    for (String pair : pairs.split("[,\n]")) {
      String[] words = pair.split(" ");
      assertThat(new Lexer(words[0], Set.of()).statement(0).map(Token::text)).contains(words[1]);
    }
  }

  @Test
  void inverseVideoCountsAsPlainOutsideStrings() {
    check(inverse("10 print a+") + "ASC(\"" + inverse("A") + "\")|RUN", "193");
  }

  @Test
  void slipsGetHints() {
    assertThat(hint("A(1)=2")).contains("DIM A(10)");
    assertThat(hint("?Q$")).contains("DIM Q$");
    assertThat(hint("?SIN(1)")).contains("All its numbers are whole");
    assertThat(hint("A$=\"A\"+\"B\"")).contains("A$=B$,C$");
    assertThat(hint("X=X^2")).contains("no power operator");
    assertThat(hint("IF X THEN ?1 ELSE ?2")).contains("no THEN");
    assertThat(hint("IF X THEN")).contains("leave THEN out");
    assertThat(hint("NEXT")).contains("NEXT I");
    assertThat(hint("PLOT 100,50")).contains("GRAPHICS 7");
    assertThat(hint("GRAPHICS 7:PLOT 160,0")).contains("0 to 159", "0 to 95");
    assertThat(hint("SAVE \"PONG\"")).contains("D:");
  }

  @Test
  void scalingRndGetsOneNote() {
    atari.run("X=RND(0)\\6");
    assertThat(atari.notes).isEmpty();
    atari.run("FOR I=1 TO 3:X=INT(RND(0)*6):X=INT(6*RND(1)):NEXT I");
    assertThat(atari.notes).singleElement().asString().contains("RANDOM(N)");
  }

  @Test
  void aSyntaxErrorIsMarkedWhereItIs() {
    Place place = atari.fail("10 ?1:DELTA=2+*3").place().orElseThrow();
    assertThat(place.text().substring(place.start(), place.end())).isEqualTo("*");
  }

  @Test
  void variablesAreShownAndEvaluated() {
    atari.run("DELTA=0:A=-3:A$=\"é\":DIM A(1,2),N$(2,4):N$(2;)=\"X\"");
    assertThat(atari.basic.bindings().stream().map(b -> b.name() + "=" + b.value()))
        .containsExactly("A=-3", "A=(0 to 1, 0 to 2)", "A$=\"é\"", "DELTA=0", "N$=(1 to 2)");
    assertThat(atari.basic.lookUp("n$").get(0).elements().map(Binding::value))
        .containsExactly("\"\"", "\"X\"");
    assertThat(atari.basic.evaluate("a*2")).isEqualTo("-6");
    assertThat(atari.basic.evaluate("N$(2;)")).isEqualTo("\"X\"");
    atari.run("NEW");
    assertThat(atari.basic.bindings()).isEmpty();
  }

  @Test
  void aLongProgramRuns() {
    String lines =
        IntStream.rangeClosed(1, 30_000).mapToObj(n -> n + " A=A+1|").collect(Collectors.joining());
    check(lines + "30001 DIM B$(20000):?A|RUN", "30000");
  }

  @Test
  void findSearchesOnlyAsFarAsANumberCanCount() {
    check("?FIND(\"" + "A".repeat(32_766) + "B\",\"AB\",0)", "32766");
    check("?FIND(\"" + "A".repeat(70_000) + "B\",\"B\",0)", "0");
  }

  @Test
  void longLinesRun() {
    check("X=1:?0" + "+X".repeat(20_000), "20000");
    check("10 " + "VINC A:".repeat(20_000) + "?A|RUN", "20000");
    check("DIM A$(20000):A$=\"A\"" + ",\"B\"".repeat(19_999) + ":?LEN(A$)", "20000");
    check("IF 1 THEN ".repeat(20_000) + "?7", "7");
    assertThat(atari.fail("IF 1 THEN ".repeat(20_000) + "?+").meaning()).isEqualTo("Syntax error");
    assertThat(atari.error("?" + "(".repeat(300) + "1" + ")".repeat(300))).contains("200");
  }

  private static String inverse(String text) {
    return text.chars()
        .mapToObj(c -> "" + Atascii.toUnicode(c + Atascii.INVERSE))
        .collect(Collectors.joining());
  }

  @Test
  void theFirstStatementThatFitsWinsAndElseItIsAnAssignment() {
    table(
        """
        PRINTED=1 => 0
        DELTA=1:FORM=2:ENDING=3:NOTES=4:TOTAL=5:RUNS=6:LEN=7:?DELTA;FORM;ENDING;NOTES;TOTAL;RUNS;LEN => 1234567
        LETTER=5:?TER => 5
        DIM NUM(1):NUMBER=1:NUM(1)=2:TABLE=3:DELAY$="4":?NUMBER;NUM(1);TABLE;DELAY$ => 1234
        IF1AND2THEN?3 => 3
        \t 10\tfor i = 1 to 2 : print i; : next i|run => 12
        ?"OPEN => OPEN
        REM A:?1 =>
        ?1::?2: => 1|2
        """);
  }

  @Test
  void syntaxIsCheckedOnEntry() {
    table(
        """
        ?1:?2+ => ERROR- ?1:?2+
        A="X" => ERROR- A="X"
        A$=1 => ERROR- A$=1
        ?1 2 => ERROR- ?1 2
        ?MID$("AB",1) => ERROR- ?MID$("AB",1)
        DIM A(1,2,3) => ERROR- DIM A(1,2,3)
        CLOSE 1 => ERROR- CLOSE 1
        ?#1+ => ERROR- ?#1+
        0 ?1|32767 ?2|RUN => 1|2
        32768 ?1 => ERROR- 7
        A=5|10 REM|10|?A => 5
        """);
  }

  @Test
  void aBadLineIsStoredAndEndsTheCell() {
    check("10 ?1|20 ?2:?3+|30 ?4", "ERROR- 20 ?2:?3+");
    check("LIST:RUN", "10 ? 1|20 ?2:?3+|1|ERROR- 17 AT LINE 20");
    check("5 TRAP 40|40 ?ERR(0)|RUN", "1|17");
  }

  @Test
  void arithmeticWraps() {
    table(
        """
        ?2.5;" ";-2.5;" ";.5 => 3 -3 1
        ?32767+1;" ";-32768-1;" ";300*300;" ";ABS(-32768);" ";-32768/-1 => -32768 32767 24464 -32768 -32768
        A=32767:VINC A:?A:VDEC A:?A:SET 16,2:VCONST 0,A:?A;" ";SYS(17) => -32768|32767|-32767 0
        ?HEX$(PEEK(88)+256*PEEK(89)) => 9C40
        ?-7/2;" ";-7\\2;" ";7\\-2 => -3 -1 1
        ?1\\0 => ERROR- 11
        ?1<<-1;1>>16;1<<32;1>>32 => 0000
        ?40000<1 => 1
        """);
  }

  @Test
  void precedence() {
    table(
        """
        ?1+2&4;" ";2*3&1;" ";-1&3;" ";1+1<<2;" ";1+7\\4*2 => 1 2 3 5 7
        ?NOT 1=2;NOT 0 AND 0;1 OR 1 AND 0;3>2>1 => 1010
        ?1+"A"<"B";" ";-"A"="A" => 2 -1
        ?0 AND 1/0 => ERROR- 11
        ?1 OR 1/0 => ERROR- 11
        """);
  }

  @Test
  void functions() {
    table(
        """
        ?SQR(99);" ";SQR(32767) => 9 181
        ?SQR(-1) => ERROR- 3
        FOR I=1 TO 999:R=RND(0):N=N+(R<0):H=H!R:NEXT I:?N;" ";H => 0 32767
        ?RANDOM(1);RANDOM(-4,-4) => 0-4
        ?RANDOM(0) => ERROR- 3
        ?CHR$(321);ASC("");VAL("  -12.6X");" ";VAL("$1f") => A0-13 31
        ?VAL("X") => ERROR- 18
        SET 13,0:?VAL("$1F") => ERROR- 18
        ?LEFT$("AB",9);RIGHT$("CD",9);MID$("EF",2,9);MID$("G",5,1);LEFT$("H",0) => ABCDF
        ?MID$("A",0,1) => ERROR- 3
        ?LEFT$("A",-1) => ERROR- 3
        ?FIND("ABAB","AB",1);FIND("ABAB","AB",3);FIND("A","AB",0) => 300
        """);
  }

  @Test
  void stringsAreInMemory() {
    table(
        """
        DIM A$(3):A=ADR(A$):A$="XYZ":DIM B$(9):?A=ADR(A$);PEEK(A+1);ADR(A$(3))-A => 1892
        10 FOR I=1 TO 2:B=A:A=ADR("QR"):NEXT I:DIM Z$(99):?A=B;PEEK(A+1);A<>ADR("QR")|RUN => 1821
        ?PEEK(ADR(STR$(5))) => 53
        DIM A(5000),A$(9000):?ADR(A$)>1791;ADR(A$)+9000<24576 => 11
        A$=CHR$(104),CHR$(104),CHR$(104),CHR$(133),CHR$(212),CHR$(96):?USR(ADR(A$),77)&255 => 77
        F=FRE(0):DIM A(9),B$(30):?F-FRE(0) => 50
        DIM A(20000) => ERROR- 2
        DIM N$(32767,32767) => ERROR- 2
        DIM A$(30000):GRAPHICS 8 => ERROR- 147
        10 REM|LOMEM 16384|LIST:DIM A$(1):?ADR(A$) => 16384
        """);
  }

  @Test
  void stringsAndArrays() {
    table(
        """
        DIM A(2):?A(-1) => ERROR- 9
        DIM A(2,2):A(1,0)=4:?A(1):?A(0,3) => 4|ERROR- 9
        DIM A$(2),A$(2) => ERROR- 9
        DIM A$(2):A$="XY":CLR:DIM A$(2):A$(2)="Z":?ASC(A$) => 0
        A$="X":A$(40)="Y":?LEN(A$):A$(41)="Z" => 40|ERROR- 5
        SET 11,2:A$="ABC":?A$:SET 11,0:B$="A" => AB|ERROR- 9
        A$="AB":?A$(0) => ERROR- 5
        A$="AB":?A$(3) => ERROR- 5
        A$="AB":?A$(2,1) => ERROR- 5
        A$="AB":?A$(1,3) => ERROR- 5
        A$="ABCDEF":A$(2,5)="*":?A$:A$(1,2)="1234":?A$ => A*CDEF|12CDEF
        A$="ABCDEF":A$="X":A$(4,6)="Y":?A$ => XBCY
        ?CHR$(200)>"Z" => 1
        A$="B":A$="A",A$,"C":?A$ => ABC
        DIM N$(2,4):N$(2;)="ABCDE":N$(2;2,2)="*":N$(1;)="Q":N$(1;2)="R":?N$(2;2);N$(1;) => *CDQR
        DIM N$(2,4):?N$(0;) => ERROR- 9
        DIM N$(2,4):?N$ => ERROR- 40
        DIM N$(2):N$(1;)="A" => ERROR- 40
        A$="Olá, ação":?A$;LEN(A$);A$(3,3) => Olá, ação9á
        INPUT A$:?A$~Zoë => ?Zoë|Zoë
        """);
  }
}
