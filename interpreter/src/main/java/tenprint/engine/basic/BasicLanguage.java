package tenprint.engine.basic;

import java.util.List;
import java.util.Optional;
import tenprint.engine.advice.Advice;
import tenprint.engine.advice.Language;
import tenprint.engine.advice.Phrasebook;
import tenprint.engine.advice.Rule;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Place;

/** A running BASIC, as warnings and hints see it. */
final class BasicLanguage implements Language {
  private final Basic basic;
  private final Advice advice;
  private Phrasebook phrasebook;

  BasicLanguage(Basic basic, Advice advice) {
    this.basic = basic;
    this.advice = advice;
  }

  @Override
  public List<Rule> rules() {
    return advice.rules();
  }

  @Override
  public Phrasebook phrasebook() {
    if (phrasebook == null) {
      phrasebook = new Phrasebook(advice.title(), basic.keywords(), advice.phrases());
    }
    return phrasebook;
  }

  @Override
  public String identity(String name) {
    return advice.identity(name);
  }

  @Override
  public boolean hasValue(String name) {
    return basic.lookUp(name).stream()
        .anyMatch(
            found ->
                found.kind() == Binding.Kind.VARIABLE
                    && !List.of("0", "\"\"").contains(found.value()));
  }

  @Override
  public boolean isArray(String name) {
    return basic.lookUp(name).stream().anyMatch(found -> found.kind() != Binding.Kind.VARIABLE);
  }

  @Override
  public Place asTyped(Line line, Span span) {
    Place listed = basic.place(line, span);
    return TypedPlace.of(listed, line.origin().typed()).orElse(listed);
  }

  @Override
  public Optional<String> syntaxHint(Line line) {
    Failure failure = line.parse().error().orElseThrow();
    Place place = basic.place(line, failure.span().orElseThrow());
    // A dialect's own hint may be for a line that only another model of the computer would reach.
    String typed = line.origin().typed();
    return failure.hint().isPresent()
        ? basic.mistakeHint(failure.code(), TypedPlace.roughly(place, typed))
        : basic.hint(failure, place, typed);
  }
}
