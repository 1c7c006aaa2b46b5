package tenprint.dialect.gwbasic.advice;

import java.util.List;
import tenprint.engine.advice.Advice;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.rules.BangEquals;
import tenprint.engine.advice.rules.CommonRules;
import tenprint.engine.advice.rules.Dice;
import tenprint.engine.advice.rules.Escapes;
import tenprint.engine.advice.rules.Radians;
import tenprint.engine.advice.rules.StrayElse;
import tenprint.engine.advice.rules.UnroundedDice;

/** GW-BASIC's rules and words. */
public final class GwAdvice implements Advice {
  @Override
  public String title() {
    return "GW-BASIC";
  }

  @Override
  public List<Rule> rules() {
    return CommonRules.classic(
        new BangEquals(),
        new StrayElse(),
        new UnroundedDice("INT"),
        new Dice(true, "INT(RND*%s)+1"),
        new Radians(),
        new Escapes(),
        new InvisibleDrawing());
  }

  @Override
  public String phrases() {
    return """
        RANDOM -> A die is INT(RND*6)+1.
        WHILE -> Write WHILE and WEND. The lines from WHILE X<3 to WEND repeat.
        ENDIF -> IF, THEN and ELSE stand on one line, and need no END IF.
        SUB -> GOSUB 100 runs the lines from 100 up to a RETURN, and DEF FN names a formula.
        SLEEP -> Wait with T=TIMER:WHILE TIMER<T+1:WEND.
        """;
  }

  /** A name with no sign is a single, as one with {@code !} is. */
  @Override
  public String identity(String name) {
    return name.indexOf('!') < 0 ? name : name.replace("!", "");
  }
}
