package tenprint.dialect.meg4;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Place;
import tenprint.interpreter.Source;

/** Each error's message, its place and its hint. */
class ErrorsTest extends Meg4Test {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      10 PRINT 1 => Syntax error => 10 => no line numbers
      GOTO 10 => Syntax error => 10 => no line numbers
      a = 1 : b = 2 => Syntax error => : => a line of its own
      IF 1 THEN x = 2 => Syntax error => x => END IF after them
      IF 1 THEN a ELSE a|a: => Syntax error => a => Only a label
      IF 1 THEN|ELSEIF 2 THEN|END IF => Syntax error => ELSEIF => inside the ELSE
      IF 1 THEN|ELSE|ELSE|END IF => Syntax error => ~~ => one ELSE
      ELSE => Syntax error => ELSE => No block IF
      END IF => Syntax error => END IF => No block IF
      WHILE 1 => Syntax error => WHILE => only loop
      color = 3 => Syntax error => color => built-in function
      SUB s(true)|END SUB => Syntax error => true => built-in constant
      time = 3 => Syntax error => time => keyword
      GOSUB nothing => Syntax error => nothing =>
      a:|GOSUB a => Syntax error => a => is a label
      CLS 1 => Syntax error => CLS => cls(...)
      sqr(2) => Syntax error => sqr => PRINT sqr(2)
      b(1) = 2 => Syntax error => b => needs a DIM
      x = 1|PRINT x(1) => Syntax error => x => is a variable
      PRINT "a""b" => Syntax error => "b" =>
      PRINT "open => Syntax error => "open => closing quote
      PRINT "\\x4" => Syntax error => "\\x4" => backslash
      PRINT 1 + => Syntax error => ~~ =>
      x = 1 2 => Syntax error => 2 =>
      DIM a(1), b(1) => Syntax error => , => DIM of its own
      FOR i = 1 TO 2|FOR k = 1 TO 2|NEXT k, i => Syntax error => , => NEXT of its own
      INPUT "p"; a, b => Syntax error => , => one variable
      DATA word => Syntax error => word => in quotes
      SUB s|RETURN 1|END SUB => Syntax error => 1 => FUNCTION
      FUNCTION f()|f = 1|END FUNCTION => Syntax error => f => with RETURN
      ON 1 GOSUB a => Syntax error => GOSUB => no ON ... GOSUB
      ~#!lua~ => Syntax error => #!lua => Only BASIC
      CONT => Syntax error => CONT => nothing is paused
      score = 1|PRINT Score => Undefined identifier => Score => Did you mean score? Capitals
      n% = 1|PRINT n => Undefined identifier => n => Did you mean n%? The suffix
      PRINT int(2.5) => Undefined identifier => int => Did you mean int%?
      SUB s|own = 1|END SUB|PRINT own => Undefined identifier => own => its own
      top:|SUB s|GOTO top|END SUB => Undefined identifier => top => No line of s
      DIM a|DIM a => Already defined => a => Line 1
      DIM a|SUB a|END SUB => Already defined => a => Line 1
      a = 1|DIM a => Already defined => a => as a variable
      DIM map(3) => Already defined => map => built-in
      a:|a: => Already defined => a =>
      SUB s(a, a)|END SUB => Already defined => a =>
      PRINT "a" + "b" => Bad argument type => + => sprintf$
      PRINT "a" = 1 => Bad argument type => ~=~ => A number is needed
      PRINT -"a" => Bad argument type => ~~ => A number is needed
      IF "a" THEN END => Bad argument type => "a" => A number is needed
      x = "1" => Bad argument type => "1" => val(
      SUB s(t$)|END SUB|s(1) => Bad argument type => 1 => str$(
      PRINT strlen%(1.5) => Bad argument type => 1.5 => str$(
      printf("%d", "a") => Bad argument type => "a" => A number is needed
      FOR i% = 1 TO 2|NEXT => Bad argument type => i% => no suffix
      DIM a(0) => Bad argument type => 0 => no elements
      DIM a(RND) => Bad argument type => RND => before the cell runs
      DIM a|a = 1 => Bad argument type => a => 1 subscript
      x = cls(1) => Bad argument type => cls => gives no value
      x = pi => Bad argument type => pi => brackets
      DATA 1|READ s$ => Bad argument type => READ s$ => line 1, is a number
      DATA "1"|READ x => Bad argument type => READ x => is a string
      DIM a(2, 2)|PRINT a(1) => Bad number of arguments => a(1) => 2 subscripts
      SUB s(a)|END SUB|s(1, 2) => Bad number of arguments => (1, 2) => SUB s(a)
      GOSUB cls => Bad number of arguments => ~~ => cls(colour)
      printf("", 1) => Bad number of arguments => ("", 1) => has 0
      POKE 1 => Bad number of arguments => POKE => address, value
      FUNCTION f()|RETURN|END FUNCTION => Bad number of arguments => ~~ => needs a value
      printf("%-3d", 1) => Bad format string => "%-3d" => letters
      printf("50%") => Bad format string => "50%" => %%
      PRINT abs((1) => No closing pair => ( =>
      IF 1 THEN|PRINT 1 => No closing pair => IF 1 THEN => no END IF
      FOR i = 1 TO 2|IF i THEN|NEXT => No closing pair => IF i THEN => no END IF
      SUB s|FOR i = 1 TO 2|END SUB => No closing pair => FOR i = 1 TO 2 => no NEXT
      SUB s => No closing pair => SUB s => no END SUB
      PRINT 1) => No opening pair => ) =>
      END SUB => Not allowed here => END SUB => No SUB
      SUB s|END FUNCTION => Not allowed here => END FUNCTION => No FUNCTION
      SUB s|DIM a|END SUB => Not allowed here => DIM => line 1
      IF 1 THEN|DATA 1|END IF => Not allowed here => DATA => END IF
      FOR i = 1 TO 2|DIM a|NEXT => Not allowed here => DIM => NEXT
      FUNCTION f()|IF 1 THEN e|RETURN 1|e: END FUNCTION|PRINT f() => No return in function => END FUNCTION => Every way
      SUB setup(a)|END SUB => Bad prototype => setup => no parameters
      a% = 9223372036854775808 => Numeric overflow or underflow => 9223372036854775808 =>
      x = 1e-999 => Numeric overflow or underflow => 1e-999 =>
      x = @pi() => Not possible to get the address => pi =>
      memset(MEM_LIMIT, 0, 1) => Not possible to get the address => memset(MEM_LIMIT, 0, 1) =>
      DATA 1|READ a, b => READ command without DATA => READ a, b => RESTORE
      DIM a(9)|DIM s$(150000) => Out of memory => DIM s$(150000) => 576 KiB
      DIM a(-2147483648 TO 2147483647, 65536) => Out of memory => DIM a(-2147483648 TO 2147483647, 65536) => 576 KiB
      DIM a(147000)|SUB s(x)|s(@x)|END SUB|s(0) => Out of memory => s(@x) =>
      DIM m(2, 3)|m(1, 4) = 0 => Out of bounds => m(1, 4) = 0 => is 4, but m has 1 TO 3
      x = 1 MOD 0 => Division by zero => x = 1 MOD 0 =>
      """)
  void fails(String program, String message, String marked, String hint) {
    BasicError error = fail(program);
    Place place = error.place().orElseThrow();
    assertThat(error.getMessage()).isEqualTo(message);
    assertThat(place.text().substring(place.start(), place.end())).isEqualTo(marked);
    assertThat(error.hint().orElse("")).contains(hint == null ? "" : hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          MY GAME|PRINT 1 => 1 => a title
          Maze|#!bas|PRINT 1 => 1 => a title
          ~#!bas||*** Pong ***|PRINT 1~ => 3 => a title
          Listing 3: Snake (c) 2024|PRINT 1 => 1 => a title
          3D Maze|PRINT 1 => 1 => a title
          x = 1|PRINT x +|2|PRINT 3 => 2 => the line below
          PRINT "a long|string" => 1 => the line below
          frect(8, 10,|10, 20,|20) => 1 => the line below
          SUB s(a,|b)|END SUB => 1 => the line below
          FOR i = 1|TO 3|NEXT => 1 => the line below
          POKE 1|, 2 => 1 => the line below
          x = 1|+ 2 => 2 => the line above
          PRINT "a";|5 => 2 => the line above
          FOR i = 1 TO 3|STEP 2|NEXT => 2 => the line above
          PRINT 1|AND MORE|PRINT 2 => 2 => the line above
          x = 1 ' counts the|lives left => 2 => the line above
          """)
  void aTitleOrAFoldIsExplained(String program, int row, String cause) {
    BasicError error = fail(program);
    assertThat(error.place().orElseThrow().row()).isEqualTo(row);
    assertThat(error.hint().orElseThrow()).contains(cause);
    assertThat(computer.basic.bindings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MY GAME",
        "10 PRINT 1|20 PRINT 2",
        "PRINT nothing|PRINT 1",
        "prnit \"a\"|PRINT 1",
        "x = 1 2|PRINT 1",
        "' a remark|x = nothing",
        "' a remark|nothing(1)",
        "x = 1|WHILE x",
        "FOR i = 1 TO 2|PRINT i"
      })
  void otherSlipsAreNotTakenForThose(String program) {
    assertThat(fail(program).hint().orElse("")).doesNotContain("title", "folded");
  }

  @Test
  void anErrorInARoutineNamesTheCellAndLineThatDefinedIt() {
    computer.basic.enter(new Source("first", 3, lines("#!bas||SUB s(n)|PRINT 1 / n|END SUB")));
    Place place = fail("s(0)").place().orElseThrow();
    assertThat(place.origin()).isEqualTo("first");
    assertThat(place.row()).isEqualTo(6);
  }
}
