package tenprint.dialect.basic64k.advice;

import java.util.List;
import tenprint.engine.advice.Advice;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.rules.BangEquals;
import tenprint.engine.advice.rules.CommonRules;
import tenprint.engine.advice.rules.Dice;
import tenprint.engine.advice.rules.Escapes;
import tenprint.engine.advice.rules.HiddenKeywords;
import tenprint.engine.advice.rules.Radians;
import tenprint.engine.advice.rules.StrayElse;
import tenprint.engine.advice.rules.UnroundedDice;

/** 64K BASIC's rules and words. */
public final class Basic64kAdvice implements Advice {
  @Override
  public String title() {
    return "64K BASIC";
  }

  @Override
  public List<Rule> rules() {
    return CommonRules.classic(
        new BangEquals(),
        new StrayElse(),
        new HiddenKeywords(),
        new UnroundedDice("INT"),
        new Dice(true, "INT(RND(1)*%s)+1"),
        new Radians(),
        new Escapes(),
        new SmallLetters());
  }

  @Override
  public String phrases() {
    return """
        RANDOMIZE -> Leave it out: every RUN gives new numbers.
        UCASE$ -> INPUT already turns its answer into capitals.
        """;
  }
}
