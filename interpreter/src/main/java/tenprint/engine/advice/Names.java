package tenprint.engine.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;

/** Where some code sets its variables and arrays, and where it reads them. */
public final class Names {
  /** The statements that name a simple variable when they give a name no brackets. */
  private static final Set<String> SCALAR_SETTERS = Set.of("LET", "FOR", "INPUT", "READ", "DIM");

  private final Language language;
  private final Map<String, List<Use>> sets = new LinkedHashMap<>();
  private final Map<String, List<Use>> reads = new LinkedHashMap<>();

  /** A name in a statement. */
  public record Use(Node node, Statement statement) {
    public String name() {
      return node.word();
    }

    /** The name as the user typed it. */
    public String typed() {
      return statement.quote(node).replaceFirst(" *[(\\[].*", "");
    }
  }

  Names(Language language) {
    this.language = language;
  }

  /** What is set, by {@link Language#identity}. */
  public Map<String, List<Use>> sets() {
    return sets;
  }

  /** What is read, by {@link Language#identity}. */
  public Map<String, List<Use>> reads() {
    return reads;
  }

  /** Where the variable or the array that a node names is set. */
  public List<Use> settersOf(Node name) {
    return sets.getOrDefault(identity(name), List.of());
  }

  public boolean isRead(Node name) {
    return reads.containsKey(identity(name));
  }

  public String identity(Node name) {
    return language.identity(name.is(Kind.ELEMENT) ? name.word() + "(" : name.word());
  }

  void read(Node name, Statement statement) {
    add(reads, identity(name), new Use(name, statement));
  }

  /** Some statements, such as ERASE and GET, name a whole array without brackets. */
  void set(Node name, boolean hasBrackets, Statement statement) {
    if (statement.is("NEXT")) {
      return;
    }
    Use use = new Use(name, statement);
    if (!hasBrackets) {
      add(sets, language.identity(name.word()), use);
    }
    if (hasBrackets || !SCALAR_SETTERS.contains(statement.keyword())) {
      add(sets, language.identity(name.word() + "("), use);
    }
  }

  private static void add(Map<String, List<Use>> uses, String identity, Use use) {
    List<Use> others = uses.get(identity);
    if (others == null) {
      others = new ArrayList<>();
      uses.put(identity, others);
    }
    others.add(use);
  }
}
