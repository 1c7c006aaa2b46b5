package tenprint.dialect.ossint.advice;

import java.util.List;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.rules.WholeNumbers;
import tenprint.library.atari.advice.FamilyAdvice;
import tenprint.machine.atari.Atari;

/** OSS Integer BASIC's rules and words. */
public final class OssAdvice extends FamilyAdvice {
  public OssAdvice(Atari atari) {
    super(atari);
  }

  @Override
  public String title() {
    return "Integer BASIC";
  }

  @Override
  protected List<Rule> ownRules() {
    return List.of(new IntegerHabits(), new WholeNumbers(Short.MAX_VALUE));
  }

  @Override
  public String phrases() {
    return super.phrases()
        + """
        RANDOM -> A die is RANDOM(1,6).
        MOD -> The remainder of A/B is A\\B.
        DIV -> A/B already drops the remainder.
        POW power -> There is no power operator. Write X*X for a square, and 1<<N for a power of 2.
        PI -> All numbers are whole here. For PI times D, write D*22/7.
        ROUND FLOOR CEIL SIN COS TAN ATN ASIN LOG LOG10 EXP USING -> All its numbers are whole. The machine atari has fractions.
        ELSE ELSEIF ENDIF inline-else -> ELSE belongs to an IF that has no THEN: IF A>1:PRINT 1:ELSE :PRINT 2:ENDIF
        DEF -> Write the formula out, or put it in a subroutine for GOSUB.
        """;
  }
}
