package tenprint.engine.basic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tenprint.engine.program.Line;
import tenprint.engine.text.ListingReader;
import tenprint.interpreter.Source;

/**
 * Which cells hold each part of a program: a numbered line, or a routine. Several may have stored
 * the same part. The latest claim counts, and when it is given up the one before it is back.
 *
 * <p>A cell holds the parts that are written in it, and those that one of its commands brought in,
 * as LOAD does.
 *
 * @param <K> what names a part, such as its line number
 * @param <V> the part
 */
public final class Claims<K extends Comparable<K>, V> {
  private final NavigableMap<K, List<Claim>> stacks = new TreeMap<>();
  private Line.Origin command;
  private long count;

  /** One version of a part, as one cell or file stored it. */
  public final class Claim {
    private final long age = count++;
    private final Line.Origin origin;
    private final boolean written;
    private Line.Origin holder;
    private K key;
    private V value;

    private Claim(K key, V value, Line.Origin origin) {
      this.key = key;
      this.value = value;
      this.origin = origin;
      boolean isBroughtIn =
          command != null
              && origin != Line.Origin.NONE
              && !origin.source().equals(command.source());
      written = !isBroughtIn;
      holder = isBroughtIn ? command : origin;
    }

    public K key() {
      return key;
    }

    public V value() {
      return value;
    }

    Line.Origin origin() {
      return origin;
    }

    /** The cell that holds it. Empty for a line that was typed at a prompt. */
    public String cell() {
      return holder.source();
    }

    /** The cell that it is written in, or the file that it came from. */
    public String source() {
      return written ? cell() : origin.source();
    }

    void setValue(V value) {
      this.value = value;
    }

    /** Gives it another key. {@link #reindex} must follow. */
    void setKey(K key) {
      this.key = key;
    }

    private boolean isHeldByOneOf(Set<String> rows) {
      return rows.contains(holder.typed().strip());
    }

    private boolean isStoredAgainBy(Claim later) {
      return cell().equals(later.cell()) && source().equals(later.source());
    }
  }

  /** Does work for a row of a cell, which holds what it brings in. An outer command comes first. */
  public <T> T onBehalfOf(Source row, Supplier<T> work) {
    if (command != null) {
      return work.get();
    }
    command = new Line.Origin(row.origin(), row.firstRow(), String.join("", rows(row.text())));
    try {
      return work.get();
    } finally {
      command = null;
    }
  }

  /** A row is about to run. If it is the working cell's, it is the command from now on. */
  void reach(Line.Origin row) {
    if (command != null && command.source().equals(row.source())) {
      command = row;
    }
  }

  /** The cell that is running, or an empty string. */
  String workingCell() {
    return command == null ? "" : command.source();
  }

  /** Records the latest version of a part. One that is only being put back makes no new claim. */
  public void store(K key, V value, Line.Origin origin) {
    List<Claim> stack = stacks.computeIfAbsent(key, unused -> new ArrayList<>(1));
    if (!stack.isEmpty() && last(stack).origin == origin) {
      last(stack).value = value;
    } else {
      Claim claim = new Claim(key, value, origin);
      stack.removeIf(earlier -> earlier.isStoredAgainBy(claim));
      stack.add(claim);
    }
  }

  /** Removes the parts from one key to another, both included, for all who hold them. */
  public void remove(K first, K last) {
    stacks.subMap(first, true, last, true).clear();
  }

  public void clear() {
    stacks.clear();
  }

  boolean isEmpty() {
    return stacks.isEmpty();
  }

  /** The claim that counts. */
  public Optional<Claim> latest(K key) {
    return Optional.ofNullable(stacks.get(key)).map(this::last);
  }

  /** The claims that count, in the order of their keys. */
  public List<Claim> latest() {
    return stacks.values().stream().map(this::last).toList();
  }

  Stream<Claim> all() {
    return stacks.values().stream().flatMap(List::stream);
  }

  public List<Claim> of(String cell) {
    return all().filter(claim -> !cell.isEmpty() && claim.cell().equals(cell)).toList();
  }

  /**
   * Tests whether a claim still has grounds in its cell's text.
   *
   * @param keys those of the parts that are written there
   */
  public Predicate<Claim> isShownIn(String text, Set<K> keys) {
    Set<String> rows = rows(text);
    return claim -> claim.written ? keys.contains(claim.key) : claim.isHeldByOneOf(rows);
  }

  /** Drops claims, and returns those of them that counted until now. */
  public List<Claim> giveUp(List<Claim> claims) {
    List<Claim> counted =
        claims.stream().filter(claim -> latest(claim.key).orElse(null) == claim).toList();
    for (Claim claim : claims) {
      stacks.computeIfPresent(
          claim.key, (key, stack) -> stack.remove(claim) && stack.isEmpty() ? null : stack);
    }
    return counted;
  }

  /** Some rows have moved from one cell to another, and their claims go with them. */
  public void move(String from, String to, String text) {
    Set<String> rows = rows(text);
    for (Claim claim : of(from)) {
      if (claim.isHeldByOneOf(rows)) {
        claim.holder = new Line.Origin(to, claim.holder.row(), claim.holder.typed());
      }
    }
  }

  /** Files the claims, with some more, under their keys. Where two share one, the later counts. */
  void reindex(List<Claim> more) {
    List<Claim> claims =
        Stream.concat(all(), more.stream())
            .sorted(Comparator.comparingLong(claim -> claim.age))
            .toList();
    stacks.clear();
    for (Claim claim : claims) {
      stacks.computeIfAbsent(claim.key, unused -> new ArrayList<>(1)).add(claim);
    }
  }

  private Claim last(List<Claim> stack) {
    return stack.get(stack.size() - 1);
  }

  private static Set<String> rows(String text) {
    return ListingReader.stream(text, 1, false)
        .map(row -> row.text().strip())
        .collect(Collectors.toSet());
  }
}
