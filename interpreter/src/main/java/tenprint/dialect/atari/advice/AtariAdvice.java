package tenprint.dialect.atari.advice;

import java.util.List;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.rules.Dice;
import tenprint.engine.advice.rules.Radians;
import tenprint.engine.advice.rules.UnroundedDice;
import tenprint.library.atari.advice.FamilyAdvice;
import tenprint.machine.atari.Atari;

/** Atari BASIC's rules and words. */
public final class AtariAdvice extends FamilyAdvice {
  public AtariAdvice(Atari atari) {
    super(atari);
  }

  @Override
  public String title() {
    return "Atari BASIC";
  }

  @Override
  protected List<Rule> ownRules() {
    return List.of(new UnroundedDice("INT"), new Dice(false, "INT(RND(0)*%s)+1"), new Radians());
  }

  @Override
  public String phrases() {
    return super.phrases()
        + """
        MID$ -> A$(2,4) is the part of A$ from its second character to its fourth.
        INSTR -> Compare each A$(I,I) in a FOR loop.
        TAB SPC -> POKE 85,X moves the cursor to column X.
        TRIM$ -> A$(2) is A$ without its first character.
        DEF -> Write the formula out, or put it in a subroutine for GOSUB.
        """;
  }
}
