package tenprint.dialect.meg4.advice;

import java.util.List;
import tenprint.dialect.meg4.runtime.Globals;
import tenprint.engine.advice.Advice;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.rules.CommonRules;
import tenprint.engine.advice.rules.Dice;
import tenprint.engine.advice.rules.UnroundedDice;
import tenprint.machine.meg4.memory.Memory;

/** The MEG-4's rules and words. */
public final class Meg4Advice implements Advice {
  private final Globals globals;
  private final Memory memory;

  public Meg4Advice(Globals globals, Memory memory) {
    this.globals = globals;
    this.memory = memory;
  }

  @Override
  public String title() {
    return "MEG-4 BASIC";
  }

  @Override
  public List<Rule> rules() {
    return CommonRules.structured(
        new Scopes(globals),
        new Callbacks(globals),
        new Angles(),
        new InvisibleDrawing(memory),
        new Pitfalls(),
        new UnroundedDice("int%"),
        new Dice(false, "int%%(RND * %s) + 1"));
  }

  @Override
  public String phrases() {
    return """
        RANDOM -> A die is int%(RND * 6) + 1.
        ROUND -> floor(x + 0.5) rounds to a whole number.
        FLOOR -> int%(x) drops the fraction, and floor(x) rounds down.
        DIV -> The whole part of a / b is int%(a / b).
        ATN ASIN -> Write atn%(x), asin%(x) or acos%(x), which give degrees.
        TRUE -> A test is true if it is not 0, so write 1 for true and 0 for false.
        LEN -> strlen%(a$) is the length of a string.
        VAL -> val(a$) turns a string into a number.
        CHR$ -> sprintf$("%c", 65) is the character with that code.
        ASC MID$ INSTR TRIM$ indexing -> PEEK(@a$ + 1) is the code of the second character of a$.
        UCASE$ -> Test for both forms: IF a$ = "Y" OR a$ = "y" THEN
        SPACE$ STRING$ repeating -> To repeat a string, print it in a FOR loop, with a semicolon after the PRINT.
        USING -> printf("%5d", n) prints a number in a format.
        TIMER -> TIME counts the time since the machine started.
        INPUT -> INPUT "Name"; a$ asks for a line.
        WHILE -> The only loop is FOR. Make others from a label and IF ... THEN label.
        SELECT -> Give each case an IF of its own, or use ON x GOTO one, two.
        ELSEIF -> Put a block IF inside the ELSE part.
        bare-rnd -> RND takes no brackets. A die is int%(RND * 6) + 1.
        one-a-line -> Give each statement a line of its own.
        ENDIF no-then if-colon -> A block goes from IF x = 1 THEN to END IF, which is two words.
        SUB routine -> A routine goes from SUB name(a) to END SUB, or from FUNCTION name(a) to END FUNCTION.
        BREAK -> Leave a loop with GOTO and a label, and a routine with RETURN.
        CLS -> cls(0) clears the screen.
        LOCATE TAB drawn-text -> text(colour, x, y, 1, 0, 0, "Hi") draws text anywhere.
        SLEEP -> delay(1000) waits for a second.
        SWAP -> Use a third variable, with a line for each step.
        CIRCLE -> circ(colour, x, y, radius) draws a circle, and fcirc a filled one.
        ELLIPSE OVAL -> ellip draws an ellipse, and fellip a filled one.
        RECTANGLE BOX SQUARE RECTFILL -> rect(colour, x0, y0, x1, y1) draws a rectangle, and frect a filled one.
        TRIANGLE -> tri draws a triangle, and ftri a filled one.
        SPRITE -> spr(x, y, sprite, 1, 1, 1, 0) draws a sprite.
        FORWARD FD BACKWARD PENUP PENDOWN -> The turtle knows forw, back, left, right, up and down.
        PSET -> pset(colour, x, y) draws a point, and line(colour, x0, y0, x1, y1) a line.
        SCREEN -> Leave it out: the screen is always ready for drawing.
        COLOUR -> Each shape takes its colour first, and color(8) sets the turtle's.
        BEEP -> sfx plays a sound effect, and %help sfx shows how.
        BTN -> getpad%(0, BTN_L) tells whether a button is held.
        braces -> There are no braces. A block ends at END IF, NEXT or END SUB.
        quote -> A quote ends the string. To print one, write \\" inside it.
        block-if label accent no-value
        list -> DIM a(0 TO 2) makes an array, and a(1) = 5 fills one place in it.
        method -> There are no methods. A function takes its value in brackets, as in strlen%(a$).
        joining -> Strings are not added. Print them with a semicolon between, or join them with sprintf$.
        """;
  }
}
