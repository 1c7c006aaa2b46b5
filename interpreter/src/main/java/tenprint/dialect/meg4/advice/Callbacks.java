package tenprint.dialect.meg4.advice;

import java.util.Locale;
import java.util.Set;
import tenprint.dialect.meg4.runtime.Globals;
import tenprint.dialect.meg4.runtime.Routine;
import tenprint.engine.advice.Rule;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Node;

/** A SUB that is named as if the console would call it. Only setup and loop run by themselves. */
final class Callbacks extends Rule {
  private static final Set<String> OTHER_CONSOLES =
      Set.of("update", "_update", "_draw", "_init", "tic", "main", "gameloop", "mainloop");

  private final Globals globals;

  Callbacks(Globals globals) {
    super("SUB");
    this.globals = globals;
  }

  @Override
  protected void check(Node node, Statement statement) {
    String name = node.first().word();
    String small = name.toLowerCase(Locale.ROOT);
    boolean isMiscased =
        !name.equals(small) && (small.equals(Routine.LOOP) || small.equals(Routine.SETUP));
    boolean isForeign =
        OTHER_CONSOLES.contains(small)
            && statement.arguments().size() == 1
            && globals.symbol(Routine.LOOP) == null;
    if ((isMiscased || isForeign)
        && statement.review().statements().stream()
            .noneMatch(other -> Definition.calls(other.node(), name))) {
      statement.warn(
          name,
          "nothing calls %s. Only setup and loop, in small letters, run by themselves: write SUB %s.",
          name,
          isMiscased ? small : small.equals("_init") ? Routine.SETUP : Routine.LOOP);
    }
  }
}
