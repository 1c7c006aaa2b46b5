package tenprint.engine.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A machine's rules, indexed by the words that they look for. */
final class RuleBook {
  private final List<Rule> all;
  private final Map<String, List<Rule>> byWord = new HashMap<>();

  RuleBook(List<Rule> rules) {
    all = rules;
    for (Rule rule : rules) {
      for (String word : rule.words()) {
        byWord.putIfAbsent(word, new ArrayList<>());
        byWord.get(word).add(rule);
      }
    }
  }

  List<Rule> all() {
    return all;
  }

  /** The rules that look for a word, or null. */
  List<Rule> on(String word) {
    return byWord.get(word);
  }
}
