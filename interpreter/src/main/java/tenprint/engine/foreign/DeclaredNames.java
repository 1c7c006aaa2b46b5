package tenprint.engine.foreign;

import static tenprint.engine.foreign.KeywordFinder.NAME;
import static tenprint.engine.foreign.KeywordFinder.START;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words that a listing assigns to, declares or calls. They are no keywords in its BASIC. */
final class DeclaredNames {
  private static final Pattern WORD = Pattern.compile(NAME);
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          START + "(?:LET +|FOR +|CONST +)?(" + NAME + ")[!#&]?\\s*(?:\\([^=:]*\\)\\s*)?=");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "\\b(?:DIM|INPUT|READ|SUB|FUNCTION|GOTO|GOSUB|COMMON|LOCAL)\\b(?!\\$)((?:(?!THEN|ELSE)[^:])*+)"
              + "|^\\s*([A-Z]\\w*(?= +AS )|[A-Z]\\w*(?=:\\s*$))");

  /** In a structured BASIC, draw(x) calls a routine, which another cell may define. */
  private static final Pattern CALL = Pattern.compile("^\\s*([a-z]+)\\(.*\\)\\s*$");

  private static final Pattern LOW_RESOLUTION = Pattern.compile(START + "GR\\s*(:|$)");

  /** Applesoft and MSX BASIC assign to these keywords. */
  private static final Set<String> ASSIGNABLE = Set.of("HCOLOR", "SPRITE$");

  private final Set<String> names = new HashSet<>();

  DeclaredNames(List<String> lines, Collection<String> others) {
    List<String> code = lines.stream().map(KeywordFinder::code).toList();
    others.forEach(name -> names.add(name.toUpperCase(Locale.ROOT)));
    code.forEach(this::addNames);
    lines.stream()
        .flatMap(line -> CALL.matcher(line).results())
        .map(call -> call.group(1).toUpperCase(Locale.ROOT))
        .filter(KeywordFinder.KNOWN::contains)
        .forEach(names::add);
    names.removeAll(ASSIGNABLE);
    if (code.stream().anyMatch(LOW_RESOLUTION.asPredicate())) {
      names.remove("COLOR"); // After GR, Applesoft sets the colour with COLOR=.
    }
  }

  boolean has(String word) {
    return names.contains(word);
  }

  private void addNames(String code) {
    ASSIGNMENT.matcher(code).results().forEach(target -> names.add(target.group(1)));
    for (Matcher found = DECLARATION.matcher(code); found.find(); ) {
      String list = found.group(1) != null ? found.group(1) : found.group(2);
      WORD.matcher(list).results().forEach(name -> names.add(name.group()));
    }
  }
}
