package tenprint.dialect.meg4.advice;

import java.util.Locale;
import java.util.Set;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Small things that the MEG-4 does unlike other languages. */
final class Pitfalls extends Rule {
  Pitfalls() {
    super("LET", "^", "PRSPAD%", "RELPAD%", "PRINTF", "SPRINTF$");
  }

  @Override
  protected void check(Node node, Statement statement) {
    if (node.is(Kind.INFIX)) {
      signBeforePower(node, statement);
    } else if (node.word().equals("LET")) {
      squareBrackets(node.first(), statement);
    } else if (node.word().endsWith("PAD%")) {
      secondPadTest(node, statement);
    } else {
      node.parts().stream()
          .filter(part -> part.is(Kind.STRING))
          .findFirst()
          .ifPresent(format -> decimals(format, statement));
    }
  }

  private static void signBeforePower(Node power, Statement statement) {
    if (power.first().is(Kind.PREFIX, "-") && Nodes.literal(power.last()) % 2 != 1) {
      statement.warn(
          "sign",
          "the minus is taken before the power, so %s is (%s) ^ %s. To negate the power, write -(%s).",
          statement.quote(power),
          statement.quote(power.first()),
          statement.quote(power.last()),
          statement.quote(power.first().first().start(), power.end()));
    }
  }

  /** A name may hold nearly any character. */
  private static void squareBrackets(Node name, Statement statement) {
    if (name.word().endsWith("]")) {
      statement.warn(
          "brackets",
          "%s is one plain name, brackets and all. An array needs a DIM, and round brackets: %s.",
          name.word(),
          name.word().replace('[', '(').replace(']', ')'));
    }
  }

  /** Each call forgets every press, also those that it did not ask about. */
  private static void secondPadTest(Node call, Statement statement) {
    for (Statement later : statement.following()) {
      if (Set.of("SUB", "FUNCTION", "ELSE", "DELAY", "GOTO", "RETURN").contains(later.keyword())) {
        return;
      }
      if (Nodes.operands(later.node()).stream()
          .anyMatch(other -> other.is(Kind.CALL, call.word()))) {
        later.warn(
            call.word(),
            "the %s above has used up every button, so this one never fires. Use getpad%% here, or ask once for all of them.",
            call.word().toLowerCase(Locale.ROOT));
        return;
      }
    }
  }

  private static void decimals(Node format, Statement statement) {
    String field = format.word().replaceFirst(".*?(%\\d*\\.[12]f).*", "$1");
    if (!field.equals(format.word())) {
      statement.warn(
          "digits",
          "%s counts significant digits, not decimals. For two decimals, write %%f, and give it floor(x * 100 + 0.5) / 100.",
          field);
    }
  }
}
