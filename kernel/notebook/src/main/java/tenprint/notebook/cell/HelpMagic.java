package tenprint.notebook.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Help;
import tenprint.jupyter.Bundle;
import tenprint.machine.Fault;
import tenprint.notebook.cell.Magic.Argument;
import tenprint.notebook.help.Manual;
import tenprint.notebook.help.Page;
import tenprint.notebook.help.Topic;
import tenprint.notebook.report.Excerpt;

/** {@code %help}. A word such as {@code sound} may be a keyword and a topic, and then gets both. */
final class HelpMagic {
  private HelpMagic() {}

  static void run(Cell cell, Argument argument) {
    Manual manual = new Manual(cell.machine().basic());
    Dialect dialect = cell.machine().dialect();
    if (argument.isEmpty()) {
      cell.outputs().show(new Bundle(manual.contents(dialect, Magics.names())));
      return;
    }
    String word = bare(argument.text());
    List<Page> pages = new ArrayList<>(manual.pagesWithAnySuffix(word));
    magic(word).ifPresent(magic -> pages.add(new Page(magic.description(), List.of())));
    // A topic's synonym, such as WHILE, stands in only on a machine that lacks the word.
    Topic.named(word)
        .filter(topic -> pages.isEmpty() || topic.word().equalsIgnoreCase(word))
        .ifPresent(topic -> pages.add(topic.recipe(dialect.name())));
    if (pages.isEmpty()) {
      throw unknown(word, manual.nearest(word, Magics.names()));
    }
    pages.forEach(page -> show(cell, page));
  }

  static List<String> choices(Session session, String typed) {
    Stream<String> keywords = session.machine().basic().keywords().stream().map(Help::name);
    return Stream.concat(keywords, Topic.names().stream()).toList();
  }

  /** A word may come in quotes, or as a call: {@code "sound"}, {@code sfx()}, {@code RND(1)}. */
  private static String bare(String text) {
    String word = text.replaceAll("^[\"']|[\"']$| *\\(.*", "");
    return word.isEmpty() ? text : word;
  }

  /** A magic may be named without its {@code %}. */
  private static Optional<Magic> magic(String word) {
    return Magics.named(word)
        .or(() -> Magics.named("%" + word))
        .or(() -> Magics.named("%%" + word));
  }

  private static void show(Cell cell, Page page) {
    Demonstration example = new Demonstration(cell.session().spare(), page.cells());
    cell.outputs().show(new Bundle(page.withOutput(example.text())));
    example.media().forEach(cell.outputs()::show);
  }

  private static Fault unknown(String word, List<String> nearest) {
    String advice = nearest.isEmpty() ? "" : " The nearest: " + String.join(", ", nearest) + ".";
    return new Fault(
        "Unknown word",
        Excerpt.of(word)
            + " is no keyword or topic of this machine."
            + advice
            + " %help lists them all.");
  }
}
