package tenprint.dialect.bootbasic.advice;

import java.util.List;
import java.util.Locale;
import tenprint.engine.advice.Advice;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.rules.BrokenLines;
import tenprint.engine.advice.rules.UnsetNames;
import tenprint.engine.advice.rules.WholeNumbers;

/** bootBASIC's rules and words. */
public final class BootAdvice implements Advice {
  private static final int LARGEST = 0xFFFF;

  private final NegativeNumbers negatives;

  public BootAdvice(NegativeNumbers negatives) {
    this.negatives = negatives;
  }

  @Override
  public String title() {
    return "bootBASIC";
  }

  @Override
  public List<Rule> rules() {
    return List.of(
        new IgnoredText(),
        negatives,
        new WholeNumbers(LARGEST),
        new BrokenLines(),
        new UnsetNames());
  }

  @Override
  public String phrases() {
    return """
        WHILE FOR NEXT counting -> Loop by jumping back: i=i+1, and on the next line if i-5 goto 20
        ELSE ELSEIF SELECT ENDIF -> An if runs the one statement after its test, on the same line: if a-5 print "not 5"
        SUB GOSUB routine -> There are no subroutines. goto may take a variable, so set r=30, goto 100, and end there with goto r.
        REM -> It has no remarks, so leave the line out.
        QUIT BREAK -> system stops the program, and goto leaves a loop.
        DIM list -> It has no arrays, only the variables a to z.
        RANDOM -> rnd is a random number from 0 to 255.
        MOD -> The remainder of a/b is a-a/b*b.
        DIV -> a/b already drops the remainder.
        POW power -> There are no powers. Write a*a for a square.
        CONST declaration -> Just give the letter a value: a=5
        PRINT -> Write print "hello".
        """;
  }

  @Override
  public String identity(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
