package tenprint.engine.advice;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tenprint.engine.program.Line;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** What the code that came before has done, since a cell may rely on any of it. */
public final class History {
  private final Set<String> words = new HashSet<>();
  private final Map<String, String> spellings = new LinkedHashMap<>();
  private final Set<String> typed = new HashSet<>();
  private final Map<String, Integer> unrun = new HashMap<>();

  /** The variables that a direct line gave a value, each with the count of edits at that time. */
  private final Map<String, Integer> typedValues = new HashMap<>();

  private final Map<Line, Integer> editsBefore = new HashMap<>();
  private int edits;

  /** Whether any code has set a variable or an array, given by {@link Language#identity}. */
  public boolean hasSet(String identity) {
    return spellings.containsKey(identity);
  }

  /** Whether a direct line has set it. */
  public boolean hasTyped(String identity) {
    return typed.contains(identity);
  }

  /** Each name that was ever set, as it was first spelt. An array's ends in a bracket. */
  public Collection<String> names() {
    return spellings.values();
  }

  /** How a variable or an array was first spelt, or null. */
  public String spelling(String identity) {
    return spellings.get(identity);
  }

  /** The number of a line that sets a variable and has not been run, if nothing else has set it. */
  public Optional<Integer> unrunSetter(String identity) {
    return Optional.ofNullable(unrun.get(identity));
  }

  /** Whether the last direct line that set a variable gave it a literal other than 0 or "". */
  public boolean hasTypedValue(String identity) {
    return typedValues.containsKey(identity);
  }

  /** Whether the program was edited or run between that line and a later direct one. */
  public boolean isEditedSince(String identity, Line later) {
    return editsBefore.getOrDefault(later, 0) > typedValues.getOrDefault(identity, edits);
  }

  boolean hasSeen(String word) {
    return words.contains(word);
  }

  void noteEdit() {
    edits++;
  }

  void noteDirect(Line line) {
    editsBefore.put(line, edits);
  }

  void endCell() {
    editsBefore.clear();
  }

  void learn(Review review, boolean hasRun) {
    words.addAll(review.words());
    for (Map.Entry<String, List<Names.Use>> set : review.names().sets().entrySet()) {
      learn(review.scope(), hasRun, set.getKey(), set.getValue());
    }
    if (review.uses("NEW") || review.uses("CLEAR") || review.uses("CLR")) {
      typedValues.clear();
    }
  }

  private void learn(Review.Scope scope, boolean hasRun, String identity, List<Names.Use> setters) {
    Names.Use first = setters.get(0);
    Names.Use last = setters.get(setters.size() - 1);
    if (!hasRun) {
      if (!hasSet(identity)) {
        unrun.put(identity, first.statement().line().number());
      }
      return;
    }
    spellings.putIfAbsent(identity, identity.endsWith("(") ? first.name() + "(" : first.name());
    unrun.remove(identity);
    if (scope == Review.Scope.DIRECT) {
      typed.add(identity);
    }
    if (scope == Review.Scope.DIRECT && givesValue(last.statement())) {
      typedValues.put(identity, editsBefore.getOrDefault(last.statement().line(), edits));
    } else {
      typedValues.remove(identity);
    }
  }

  private static boolean givesValue(Statement statement) {
    if (!statement.isAssignment() || statement.isConditional()) {
      return false;
    }
    Node value = statement.node().last();
    return value.is(Kind.STRING) ? !value.word().isEmpty() : Math.abs(Nodes.literal(value)) >= 1;
  }
}
