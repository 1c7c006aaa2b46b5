package tenprint.engine.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Computer;

/**
 * Everyday mistakes, on each machine where they can be made. In a table, ~ parts the lines of a
 * cell and @ parts cells. "classic" stands for the five machines with line numbers and FOR.
 */
class WarningsTest {
  private static final String CLASSIC = "gwbasic basic64k mc1000 atari ossint";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gwbasic basic64k | X=5~IF X!=4 THEN END           | Write X<>4.
          gwbasic basic64k meg4 | PRINT 'Hi'                | double quotes: "Hi"
          gwbasic basic64k mc1000 atari | N=RND(1)*6+1~IF N=3 THEN END | Write N=INT(RND(1)*6+1).
          meg4         | n=RND*6~IF n=3 THEN END            | Write n=int%(RND*6).
          gwbasic      | PRINT 3²                           | Write ^2
          classic      | PRINT HELLO                        | PRINT "HELLO"
          classic      | X=5~PRINT "X IS;X                  | no closing quote
          classic      | PRINT "A\\nB"                      | start another PRINT
          classic meg4 | X=5~PRINT "X IS {X}"               | PRINT "Total: ";X
          classic meg4 | PRINT 1,000+1                      | write 1000.
          classic meg4 | PRINT 2,5*4                        | write 2.5.
          classic meg4 | X=9~Y=1<X<5                        | Write 1<X AND X<5.
          classic meg4 | A=5~IF A=1 OR 2 THEN END           | write A=1 OR A=2.
          classic meg4 | A=5~IF A<>1 OR A<>2 THEN END       | is always true
          classic meg4 | A=5~IF A<1 AND A>9 THEN END        | is never true
          classic meg4 | FOR I=9 TO 1~NEXT I                | FOR I=9 TO 1 STEP -1
          classic meg4 | FOR I=1 TO 9 STEP -2~NEXT I        | Write STEP 2.
          classic meg4 | FOR I=1 TO 3~P=P*I~NEXT I          | Put P=1 before it.
          gwbasic basic64k meg4 | FOR I=1 TO 2~FOR I=1 TO 2~NEXT I~NEXT I | another variable
          basic64k mc1000 atari ossint | 10 FOR I=1 TO 3~RUN | FOR I has no NEXT
          gwbasic basic64k | X=5~WHILE X<3~Y=X~WEND         | nothing in the loop changes X
          classic      | A=1 AND B=2                        | write A=1:B=2.
          classic      | A=B=0                              | Write A=0:B=0.
          classic      | 10 GAME=3~20 PRINT FAME*2~RUN      | Did you mean GAME?
          classic meg4 | GAME=3~FAME=GAME+1                 | Did you mean GAME?
          classic bootbasic | PRINT Q+1                     | Q is never given a value
          gwbasic basic64k mc1000 atari | PRINT 2*PI        | PI=3.14159
          gwbasic basic64k | PRINT SQRT(9)                  | Write SQR(X)
          gwbasic basic64k mc1000 | A$="HI"~PRINT A$(1)     | MID$(A$,2,1)
          gwbasic basic64k mc1000 | PRINT 5 x 3             | write 5 * 3.
          gwbasic basic64k mc1000 | X=2~PRINT 2X            | write 2*X.
          basic64k mc1000 | PRINT "S";SCORE                 | SCORE holds a keyword
          basic64k mc1000 atari ossint | REMAINDER=5        | the keyword REM
          classic      | PRINT INT(RND(1))*6                | RND
          classic      | PRINT RND(6)                       | 6)
          gwbasic basic64k mc1000 atari | PRINT SIN(90)     | SIN(90*3.14159/180)
          gwbasic basic64k meg4 | A%=2.5                    | loses its fraction
          ossint bootbasic | PRINT 1/2*10                   | 1/2 is 0
          ossint bootbasic | A=1000~PRINT A*100             | wraps round
          ossint       | F=1~FOR I=1 TO 10~F=F*I~NEXT I     | F*I goes past 32767
          ossint       | X=7~IF X%2=0 THEN END              | write X\\2.
          classic bootbasic | 3.5*2                         | write PRINT 3.5*2.
          classic bootbasic | 10 X=1~10 X=2                 | used twice
          classic bootbasic | RUN                           | no program to run
          classic bootbasic | 10 X=5@PRINT X                | Type RUN first.
          classic      | X=5@10 PRINT X~RUN                 | RUN erases
          gwbasic mc1000 atari ossint | 10 IF 0 THEN 99~RUN | line 99, which the program lacks
          classic      | 10 GOSUB 20~20 END~RUN             | no RETURN
          classic      | 10 GOTO 20:X=1~20 END~RUN          | X=1 never runs
          gwbasic mc1000 | 10 END~20 IF X==1 THEN END~RUN   | Write: 20 IF X=1 THEN END
          classic      | 10 Y=X*2~20 X=5~30 PRINT Y~RUN     | X is used before line 20
          classic      | FOR I=1 TO 3~S=0~S=S+I~NEXT I      | S=0 is inside the loop
          classic      | %seconds 1~10 X=0~20 X=X+1~30 IF X<5 THEN 10~RUN | X=0 is inside the loop
          classic bootbasic | 10 PRINT 1~PRINT 2~30 PRINT 3 | a number between 10 and 30
          gwbasic basic64k mc1000 ossint | 10 N$="ADA"~20 PRINT "HI N$"~RUN | N$ is inside the quotes
          gwbasic basic64k mc1000 | PRINT "SAY "HI" NOW"    | CHR$(34)
          mc1000       | GR:COLOR=0:PLOT 9,9                | COLOR=1
          bootbasic    | a="hi"                             | holds only a number
          bootbasic    | print sqr(9)                       | bootBASIC has no sqr
          meg4         | SUB Loop~END SUB                   | write SUB loop.
          meg4         | a[1]=5                             | round brackets: a(1)
          meg4         | forw(50)                           | color(8) and down()
          meg4         | pset(0,9,9)                        | 0 is transparent
          meg4         | SUB score~n=n+1~END SUB            | n is local to score
          meg4         | FUNCTION f(n)~t=1~IF n>1 THEN~t=n*f(n-1)~END IF~RETURN t~END FUNCTION@t=f(5) | Give the t in f another name
          meg4         | SUB s~t=1~PRINT t~END SUB@t=5@SUB s~t=1~PRINT t~END SUB | t was local to s
          """)
  void warnsOnce(String machines, String cells, String advice) {
    for (String machine : machines.replace("classic", CLASSIC).split(" ")) {
      assertThat(warnings(machine, cells)).as(machine).singleElement().asString().contains(advice);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          classic meg4 | X=3~IF X>1 AND X<5 THEN END
          classic meg4 | X=3~IF X<1 OR X>5 THEN END
          classic meg4 | PRINT 1,2~PRINT 100,200~PRINT 1+2,3+4
          classic meg4 | N=0~FOR I=1 TO N~NEXT I
          classic meg4 | XSIZE=3~YSIZE=XSIZE+1
          classic meg4 | P=1@FOR I=1 TO 3~P=P*I~NEXT I
          classic bootbasic | X=0@PRINT X+1
          classic bootbasic | 10 X=5~RUN@PRINT X
          classic bootbasic | 10 A=2~20 B=3~30 PRINT A*B~RUN@10 A=4~20 B=5~RUN
          classic bootbasic | 10 PRINT 1~RUN~10 PRINT 2~RUN
          classic      | 10 GOSUB 100~20 FOR I=1 TO N
          classic      | 10 IF F=0 THEN PRINT 1~RUN
          classic      | X=5@10 PRINT X~20 END@X=6~GOTO 10
          classic      | DIM A(3)@PRINT A(1)
          classic      | 10 PRINT X~20 X=X+1~30 IF X<3 THEN 10~RUN
          classic      | 10 X=0~20 X=X+1~30 IF X<5 THEN 20~RUN
          classic bootbasic | 10 PRINT 1~LIST~20 PRINT 2
          basic64k mc1000 | 10 FOR I=1 TO 2:GOSUB 30:NEXT:END~30 FOR J=1 TO 9:IF J=2 THEN RETURN~40 NEXT~RUN
          gwbasic basic64k mc1000 | X=RND(1):PRINT RND(0)
          gwbasic basic64k | A=1:B=2:PRINT A B
          basic64k     | PRINT RND()
          classic      | PRINT 7,7*7
          classic      | 10 IF VERB THEN PRINT 1~RUN
          gwbasic basic64k | N%=RND(1)*6~IF N%=3 THEN END
          gwbasic atari | N=RND(1)*6~M=N~IF N=M THEN END~IF N<3 THEN END
          ossint       | A=160*256:PRINT 6%3
          bootbasic    | a=60000~print a # large
          meg4         | x=0~SUB loop~dx=dx+1~x=x+dx~END SUB
          meg4         | SUB update~END SUB~SUB loop~update()~END SUB
          meg4         | SUB hero~spr(0,0,1,1,1,1,0)~END SUB
          meg4         | SUB row~FOR i=1 TO 2~NEXT i~END SUB@FOR i=1 TO 2~row()~NEXT i
          """)
  void leavesCorrectCodeAlone(String machines, String cells) {
    for (String machine : machines.replace("classic", CLASSIC).split(" ")) {
      assertThat(warnings(machine, cells)).as(machine).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          classic meg4 | X=1~IF X != 4 THEN END             | Write: IF X <> 4 THEN END
          classic meg4 | X=1~IF X==4 && X>0 THEN END        | Write: IF X=4 AND X>0 THEN END
          classic meg4 bootbasic | X=1~X *= 2+1             | Write: X=X*(2+1)
          classic meg4 bootbasic | X=1~X++                  | Write: X=X+1
          classic meg4 bootbasic | X=1~X                    | write: PRINT X
          classic meg4 bootbasic | for i in range(5):       | loop
          classic meg4 bootbasic | import math              | leave the line out
          classic meg4 bootbasic | PRINT (2+3               | Write: PRINT (2+3)
          classic meg4 | // add up                          | Write: REM add up
          classic meg4 | X=0.5**2                           | power
          classic meg4 | X=1,000                            | Write: X=1000
          classic meg4 | X=2(3+4)                           | Write: X=2*(3+4)
          classic meg4 | X=7//2                             | /
          classic meg4 | X=7~IF X>1 AND <5 THEN END         | X>1 AND X<5
          classic meg4 | A$='==,'                           | Write: A$="==,"
          classic meg4 | N="ADA"                            | Write: N$="ADA"
          classic meg4 | X=5~PRINT "X IS "+X                | semicolon
          classic meg4 | PRINT LENGTH("ABC")                | has no LENGTH
          classic      | A=1, B=2                           | Write: A=1:B=2
          classic      | IF 1 PRINT "A"                     | Write: IF 1 THEN PRINT "A"
          classic meg4 | PRINT: "HI"                        | Write: PRINT "HI"
          classic meg4 | X=1~X+1=5                          | before the =
          gwbasic atari meg4 | set X to 0                        | Write: X=0
          classic      | change X by 2                      | Write: X=X+2
          classic      | FOR 1 TO 3                         | Write: FOR I=1 TO 3
          classic      | repeat 10                          | FOR I=1 TO 5
          gwbasic      | WAIT 1                             | TIMER
          gwbasic      | forever                            | has no forever
          gwbasic atari | IF X>3:                           | THEN
          classic      | IF X NOT 4 THEN END                | IF X <> 4
          classic      | 10 INPUT "AGE"~RUN                 | needs a variable
          classic      | X=10:2                             | Write: X=10/2
          gwbasic atari | X=$5                              | Write: X=5
          gwbasic atari | X=1 REM one                       | Write: X=1:REM one
          gwbasic      | SCREEN 1:LINE (0,0),(9,9)          | LINE (0,0)-(9,9)
          gwbasic      | SCREEN 1:CIRCLE 9,9,5              | CIRCLE (9,9),5
          atari ossint | PLOT(1,1)                          | Write: PLOT 1,1
          gwbasic      | COLOR "red"                        | %show palette
          meg4         | text("Hi", 1, 1)                   | text(colour, x, y
          gwbasic      | name = "Ada"                       | reserved word
          gwbasic      | print("Hi", name$)                 | needs no brackets
          classic      | hello                              | PRINT "hello"
          classic      | X=                                 | a value should follow
          classic      | 10 NEXT I~RUN                      | FOR I=1 TO 5
          classic      | 10 DO~RUN                          | has no DO
          ossint       | D=40000:POKE 1536,INT(D/256)       | Write D>>8
          meg4         | SUB greet~END SUB~GOSUB gret       | Did you mean greet?
          meg4         | GOSUB greet                        | No SUB is called greet
          """)
  void hintsAtAnError(String machines, String cell, String advice) {
    for (String machine : machines.replace("classic", CLASSIC).split(" ")) {
      Computer computer = new Computer(machine);
      BasicError error = computer.fail(cell.replace('~', '\n'));
      assertThat(error.hint().orElse("")).as(machine).containsIgnoringCase(advice);
      assertThat(computer.notes).as(machine).noneMatch(note -> note.startsWith("Warning:"));
    }
  }

  /** The warnings of all the cells. */
  private static List<String> warnings(String machine, String cells) {
    Computer computer = new Computer(machine);
    for (String cell : cells.split("@")) {
      computer.run(cell.replace('~', '\n'));
    }
    List<String> warnings = new ArrayList<>(computer.notes);
    warnings.removeIf(note -> !note.startsWith("Warning:"));
    return warnings;
  }
}
