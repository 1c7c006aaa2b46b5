package tenprint.dialect.mc1000.advice;

import java.util.List;
import tenprint.engine.advice.Advice;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.rules.CommonRules;
import tenprint.engine.advice.rules.Dice;
import tenprint.engine.advice.rules.Escapes;
import tenprint.engine.advice.rules.HiddenKeywords;
import tenprint.engine.advice.rules.Radians;
import tenprint.engine.advice.rules.SharedNames;
import tenprint.engine.advice.rules.UnroundedDice;
import tenprint.engine.syntax.Chars;

/** The MC1000's rules and words. */
public final class Mc1000Advice implements Advice {
  private static final int SIGNIFICANT = 2;

  @Override
  public String title() {
    return "The MC1000";
  }

  @Override
  public List<Rule> rules() {
    return CommonRules.classic(
        new HiddenKeywords(),
        new UnroundedDice("INT"),
        new Dice(true, "INT(RND(1)*%s)+1"),
        new Radians(),
        new Escapes(),
        new SharedNames(),
        new InvisibleDrawing());
  }

  @Override
  public String phrases() {
    return """
        ELSE -> Put the other case on a line of its own, with its own IF.
        inline-else -> The MC1000 has no ELSE. Put the other case on a line of its own, with its own IF.
        INKEY$ -> To read a key, POKE 284,0 and watch PEEK(284).
        PSET -> After HGR, PLOT X,Y draws a point, and PLOT X,Y TO A,B a line.
        LOCATE -> PRINT VTAB(5);TAB(10); moves the cursor.
        COLOUR -> Write COLOR=1.
        RANDOMIZE -> Leave it out. RND of a negative number starts another sequence.
        """;
  }

  /** Only the first two letters count. */
  @Override
  public String identity(String name) {
    int end = Chars.skip(name, 0, Chars::isLetterOrDigit);
    return end <= SIGNIFICANT ? name : name.substring(0, SIGNIFICANT) + name.substring(end);
  }
}
