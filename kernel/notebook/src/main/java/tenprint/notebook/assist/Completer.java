package tenprint.notebook.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Help;
import tenprint.interpreter.Interpreter;
import tenprint.jupyter.Language.Completion;
import tenprint.jupyter.Language.Completions;
import tenprint.notebook.cell.Magics;
import tenprint.notebook.cell.Session;
import tenprint.notebook.help.Manual;
import tenprint.notebook.source.Script;

/** What Tab offers: magics and their arguments, file names in a string, and otherwise names. */
public final class Completer {
  private static final int MAX_MATCHES = 1000;

  private final Session session;

  public Completer(Session session) {
    this.session = session;
  }

  public Completions complete(Caret caret) {
    if (caret.isOnMagicLine()) {
      return magic(caret);
    }
    return caret.isInString() ? fileName(caret) : name(caret);
  }

  private Completions magic(Caret caret) {
    String before = caret.before();
    Script.Call call = Script.Call.parse(0, before).orElse(null);
    int start = Script.indent(before);
    if (call == null || start + call.name().length() >= before.length()) {
      return matching(
          caret,
          start,
          Magics.ALL.stream().map(magic -> new Completion(magic.name(), "magic", magic.usage())));
    }
    String typed = call.argument().stripLeading();
    List<String> choices =
        Magics.named(call.name())
            .map(magic -> magic.choices().apply(session, typed))
            .orElse(List.of());
    return matching(caret, before.length() - typed.length(), plain(choices, "value"));
  }

  /** The name may follow a device, as in {@code "D:GAME}. */
  private Completions fileName(Caret caret) {
    String before = caret.before();
    int start = Math.max(before.lastIndexOf('"'), before.lastIndexOf(':')) + 1;
    return matching(caret, start, plain(session.machine().peripherals().storage().names(), "path"));
  }

  private Completions name(Caret caret) {
    Interpreter basic = session.machine().basic();
    Stream<Completion> keywords =
        basic.keywords().stream()
            .filter(help -> Character.isLetter(help.name().charAt(0)))
            .map(Completer::keyword);
    List<Completion> names = basic.bindings().stream().map(Completer::binding).toList();
    int dottedStart = caret.acrossDots().wordStart();
    Completions dotted = matching(caret, dottedStart, names.stream());
    return dottedStart < caret.wordStart() && !dotted.matches().isEmpty()
        ? dotted
        : matching(caret, caret.wordStart(), Stream.concat(names.stream(), keywords));
  }

  private static Completion keyword(Help help) {
    String type = help.kind() == Help.Kind.FUNCTION ? "function" : "keyword";
    return new Completion(help.name(), type, help.syntax().lines().findFirst().orElse(""));
  }

  private static Completion binding(Binding binding) {
    return new Completion(binding.name(), Manual.lowerCase(binding.kind()), binding.type());
  }

  private static Stream<Completion> plain(List<String> texts, String type) {
    return texts.stream().map(text -> new Completion(text, type, ""));
  }

  private static Completions matching(Caret caret, int start, Stream<Completion> candidates) {
    String typed = caret.before().substring(start);
    Map<String, Completion> matches = new LinkedHashMap<>();
    candidates
        .filter(candidate -> candidate.text().regionMatches(true, 0, typed, 0, typed.length()))
        .limit(MAX_MATCHES)
        .forEach(match -> matches.putIfAbsent(match.text(), match));
    return new Completions(
        caret.offset() + start, caret.offset() + caret.column(), List.copyOf(matches.values()));
  }
}
