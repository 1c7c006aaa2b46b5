package tenprint.engine.advice;

/** What people bring from other languages, as a {@link Phrasebook}'s table. */
final class ForeignWords {
  private static final String MATHS =
      """
      SQR SQRT SQUAREROOT ROOT -> Write SQR(X) for a square root.
      POW POWER -> Write X^Y for a power.
      PI -> Set it first: PI=3.14159
      RANDOM RAND RANDINT RANDRANGE RND -> A die is RANDOM(1,6). | A die is INT(RND(1)*6)+1.
      ROUND CINT -> INT(X+0.5) rounds to a whole number.
      FLOOR FIX TRUNC INT INTEGER -> INT(X) rounds down to a whole number.
      CEIL CEILING -> -INT(-X) rounds up.
      MAX MIN -> Compare the two with IF.
      SUM AVG AVERAGE MEAN SORT SORTED -> Go through the values with FOR and NEXT.
      LOG LN -> LOG(X) is the natural logarithm.
      LOG10 CLOG LOG2 -> CLOG(X) is the logarithm to base 10. | For base 10, write LOG(X)/LOG(10).
      ATN ATAN ARCTAN -> Write ATN(X).
      ASIN ACOS ARCSIN ARCCOS -> The arcsine is ATN(X/SQR(1-X*X)).
      TAN -> Write SIN(X)/COS(X).
      SIN COS EXP
      SGN SIGN -> Write SGN(X).
      ABS FABS -> Write ABS(X).
      MOD remainder -> The remainder of A/B is A MOD B. | The remainder of A/B is A-B*INT(A/B).
      DIV quotient -> The whole part of A/B is INT(A/B).
      XOR -> For one test or the other but not both, write (A=1)<>(B=1).
      TRUE FALSE -> A test is true if it is not 0, so write 1 for true and 0 for false.
      """;

  private static final String TEXT =
      """
      LEN LENGTH STRLEN SIZE -> LEN(A$) is the length of a string.
      STR$ STR TOSTRING -> STR$(X) turns a number into a string.
      VAL FLOAT ATOI NUMBER -> VAL(A$) turns a string into a number.
      CHR$ CHR CHAR -> CHR$(65) is the character with that code.
      ASC ORD -> ASC(A$) is the code of a character.
      MID$ MID SUBSTR SUBSTR$ SUBSTRING LEFT$ LEFT RIGHT$ RIGHT -> MID$(A$,2,3) is 3 characters from the second on. LEFT$ and RIGHT$ take the ends.
      INSTR FIND INDEXOF -> INSTR(A$,B$) finds one string in another. | FIND(A$,B$,0) finds one string in another. | Compare each MID$(A$,I,1) in a FOR loop.
      UCASE$ UPPER$ UPPER UCASE LCASE$ LOWER$ LOWER LCASE -> Test for both forms: IF A$="Y" OR A$="y" THEN ...
      TRIM$ TRIM LTRIM$ RTRIM$ -> MID$(A$,2) drops the first character.
      SPACE$ SPACES SPC -> PRINT SPC(5) prints 5 spaces. | Print the spaces in quotes.
      STRING$ -> STRING$(5,"*") repeats a character. | Print it 5 times with FOR I=1 TO 5:PRINT "*";:NEXT I
      TAB -> POSITION X,Y moves the cursor.
      HEX$ HEX BIN$
      USING FORMAT FORMAT$ -> INT(X*100+0.5)/100 rounds to two decimals.
      PRINT PRINTF PRINTLN ECHO SAY PUTS DISPLAY OUTPUT WRITELN WRITE COUT ALERT MSGBOX -> Write PRINT "Hello".
      INPUT SCANF READLINE ASK CIN -> INPUT A asks for a number.
      INKEY$ INKEY GETKEY GETCH -> INKEY$ is the key that was pressed.
      TIMER TIME TIME$ DATE$ -> TIMER counts seconds. | TIME$ is the time of day.
      """;

  private static final String STATEMENTS =
      """
      WHILE WEND ENDWHILE DO LOOP REPEAT UNTIL FOREVER -> A loop goes from WHILE X<3 to WEND. | A loop goes from WHILE X<3 to ENDWHILE. | Loop by jumping back while a test holds: IF X<3 THEN GOTO 20
      FOR NEXT ENDFOR RANGE FOREACH -> A counting loop goes from FOR I=1 TO 5 to NEXT I.
      ELSE -> Put the opposite test in an IF on the next line.
      ELSEIF ELIF ELSIF -> Write ELSE IF, on the same line as the first IF. | Give each case an IF of its own.
      ENDIF block-if -> An IF ends with its line, so put all that it does after THEN, on the same line.
      SELECT CASE SWITCH -> Give each case an IF of its own, or use ON X GOTO 100,200.
      SUB FUNCTION PROC PROCEDURE DECLARE DEF GOSUB RETURN VOID -> GOSUB 100 runs the lines from 100 up to a RETURN.
      BREAK EXIT CONTINUE -> Leave a loop with GOTO, and stop the program with END.
      QUIT END STOP -> END stops the program.
      CONST VAR LET LOCAL GLOBAL -> Just give the name a value: X=5
      IMPORT INCLUDE -> All its keywords are built in, so leave the line out.
      CLS HOME CLEARSCREEN -> CLS clears the screen. | HOME clears the screen. | GRAPHICS 0 clears the screen.
      LOCATE GOTOXY POSITION HTAB VTAB -> POSITION X,Y moves the cursor. | LOCATE 5,10 moves the cursor to row 5, column 10. | PRINT TAB(10) moves along the line.
      SLEEP DELAY PAUSE WAIT -> An empty loop waits: FOR T=1 TO 500:NEXT T
      RANDOMIZE RANDOMISE SEED -> Write RANDOMIZE TIMER. | Leave it out. In a notebook, %seed random gives new numbers.
      SWAP -> Use a third variable: T=A:A=B:B=T
      INC DEC INCR DECR -> Write X=X+1 or X=X-1.
      PSET PLOT PIXEL DRAWTO LINE CIRCLE RECT BOX PAINT DRAW -> PLOT X,Y draws a point, and DRAWTO X,Y a line to there. | PSET (X,Y) draws a point, and LINE and CIRCLE draw shapes. | It has no graphics. The machine gwbasic has.
      SCREEN GRAPHICS HGR MODE -> GRAPHICS 7 is a mode for drawing. | SCREEN 1 is a mode for drawing. | HGR is a mode for drawing. | It has no graphics. The machine gwbasic has.
      COLOUR COLOR INK -> Write COLOR. | It has no colours. The machine gwbasic has.
      BEEP PLAY SOUND -> SOUND makes a note, and %help SOUND shows how. | It has no sound. The machine gwbasic has.
      ERROR TRY CATCH EXCEPT TRAP -> ON ERROR GOTO 100 jumps there at an error. | TRAP 100 jumps there at an error. | Errors cannot be trapped here, so test for their cause with IF.
      """;

  /** The words in small letters are topics for the rules, and match no word of a program. */
  private static final String HABITS =
      """
      help -> Write %help for the keywords, or %help PRINT for one of them.
      counting -> A counting loop goes from FOR I=1 TO 5 to NEXT I.
      if-colon -> A test ends with THEN, and what to do follows on the same line: IF X>3 THEN PRINT X
      colour-name -> A colour is a number. %show palette shows them all.
      print-call -> PRINT needs no brackets: PRINT "Total: ";X
      filling -> Text in quotes is printed as it stands. Print the parts with semicolons between: PRINT "Total: ";X
      routine -> A subroutine has a line number, and no name: GOSUB 100 runs the lines from 100 up to a RETURN.
      list -> DIM A(3) makes an array, and A(1)=5 fills one place in it.
      method -> There are no methods. A function takes its value in brackets, as in LEN(A$).
      braces -> There are no braces. IF X=1 THEN ... stands on one line, and FOR ends at NEXT.
      label -> A jump goes to a line number, as in GOTO 100. There are no labels.
      declaration -> A variable needs no type: just give it a value. A string's name ends in $.
      joining -> A string and a number cannot be added. Print them with a semicolon between: PRINT "Age";A
      repeating -> A string cannot be multiplied. STRING$(5,"*") repeats a character. | A string cannot be multiplied. Print it in a FOR loop.
      indexing -> MID$(A$,2,1) is the second character.
      membership -> There is no test with in. Compare with each value: IF X=1 OR X=2 THEN ...
      quote -> A quote ends the string. To print one, write CHR$(34) between two strings, with a semicolon on each side.
      left-side -> Only one variable may stand before the =, as in X=5.
      no-value -> The statement ends where a value should follow.
      accent -> A name has only the letters A to Z, and digits.
      open-line -> A semicolon at the end keeps the line open: PRINT "A";
      """;

  static final String TABLE = MATHS + TEXT + STATEMENTS + HABITS;

  private ForeignWords() {}
}
