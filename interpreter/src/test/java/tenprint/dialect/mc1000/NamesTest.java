package tenprint.dialect.mc1000;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Computer;

/** Variables as the notebook shows them. */
class NamesTest {
  private final Computer computer = new Computer("mc1000");

  @Test
  void bindingsComeInOrderOfCreation() {
    computer.run("10 DIM T(2):NAME$=\"É\"+CHR$(1):DEF FNF(X)=X:B=.5:PRINT Z\nRUN");
    assertThat(computer.basic.bindings())
        .map(binding -> binding.name() + "=" + binding.value())
        .containsExactly("NA$=\"É~01\"", "FN F=FN F(X)", "X=0", "B=.5", "T=(0 to 2)");
  }

  @Test
  void twoLettersFindAVariableAndItsArray() {
    computer.run("PRICE=1:PR(1)=2:PR$=\"\"");
    assertThat(computer.basic.lookUp("prize"))
        .map(Binding::kind)
        .containsExactly(Binding.Kind.VARIABLE, Binding.Kind.ARRAY);
    assertThat(computer.basic.evaluate("price+pr(1)")).isEqualTo("3");
  }

  @Test
  void twoSpellingsOfOneVariableAreNotedOnce() {
    computer.run("10 PRICE=1:PRIZE=2:PRIME$=\"PRIMO\":PRIMA(1)=1:REM PRISM\nRUN\n20 PRIZE=3\nRUN");
    assertThat(computer.notes)
        .singleElement()
        .asString()
        .startsWith("Warning: In line 10, PRICE and PRIZE are the same");
  }

  @Test
  void aSpellingThatIsGoneIsNotNoted() {
    computer.run("10 PRICE=1\nRUN");
    computer.run("10 PRIZE=1\nRUN");
    assertThat(computer.notes).isEmpty();
  }

  @Test
  void inkeyIsNoted() {
    computer.run("A$=INKEY$");
    assertThat(computer.notes).singleElement().asString().contains("PEEK(284)");
  }
}
