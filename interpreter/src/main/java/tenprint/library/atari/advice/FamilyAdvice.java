package tenprint.library.atari.advice;

import java.util.List;
import tenprint.engine.advice.Advice;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.rules.CommonRules;
import tenprint.engine.advice.rules.Escapes;
import tenprint.engine.advice.rules.HiddenKeywords;
import tenprint.machine.atari.Atari;

/** The rules and words that the Atari's BASICs share. */
public abstract class FamilyAdvice implements Advice {
  private final Atari atari;

  protected FamilyAdvice(Atari atari) {
    this.atari = atari;
  }

  /** The dialect's own rules. */
  protected abstract List<Rule> ownRules();

  @Override
  public final List<Rule> rules() {
    List<Rule> rules =
        CommonRules.classic(
            new HiddenKeywords(),
            new Escapes(),
            new InvisibleDrawing(atari),
            new UnheardNotes(),
            new StringSizes());
    rules.addAll(0, ownRules());
    return rules;
  }

  @Override
  public String phrases() {
    return """
        INKEY$ -> PEEK(764) is 255 until a key is pressed.
        TIMER -> PEEK(20) counts sixtieths of a second, and PEEK(19) its turns.
        RANDOMIZE -> Leave it out: the numbers differ by themselves.
        SPACE$ -> Print the spaces in quotes, or move the cursor with POSITION X,Y.
        indexing -> A$(2,2) is the second character.
        """;
  }

  /** Brackets after a string's name take a part of it. */
  @Override
  public final String identity(String name) {
    return name.endsWith("$(") ? name.substring(0, name.length() - 1) : name;
  }
}
