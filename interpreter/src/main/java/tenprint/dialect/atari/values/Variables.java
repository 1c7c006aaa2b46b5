package tenprint.dialect.atari.values;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tenprint.engine.error.Failure;
import tenprint.engine.tree.Variable;
import tenprint.interpreter.Binding;
import tenprint.library.atari.files.TokenisedFile;
import tenprint.library.atari.values.Errors;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.text.CharacterSet;

/**
 * The variables, and the order of their names in the tables. A string's name ends in $, and an
 * array's in its opening bracket.
 */
public final class Variables {
  private final Memory memory;
  private final Heap heap;

  /** These hold more than the tables do, since any parse makes variables. */
  private final Map<String, Variable> numbers = new HashMap<>();

  private final Map<String, Descriptor> descriptors = new HashMap<>();

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();

  public Variables(Memory memory, Heap heap) {
    this.memory = memory;
    this.heap = heap;
    memory.onWrite(
        Heap.STARP,
        2,
        (address, value) -> {
          memory.set(address, value);
          descriptors.values().forEach(Descriptor::reload);
        });
  }

  public static Failure tooMany() {
    return Errors.TOO_MANY_VARIABLES.because(
        "Every name that was ever entered counts, until NEW. Type NEW, and run the program's cells again.");
  }

  public static boolean isNumber(String name) {
    return !name.endsWith("$") && !name.endsWith("(");
  }

  public Variable number(String name) {
    return numbers.computeIfAbsent(name, key -> new Variable(key, long.class));
  }

  public StringVariable string(String name) {
    return new StringVariable(name, memory, descriptor(name));
  }

  public Array array(String name) {
    return new Array(name.replace("(", ""), memory, descriptor(name));
  }

  /** The names in the tables, in the order of their first entry. */
  public List<String> names() {
    return names;
  }

  /** A name's place in the tables, or -1. */
  public int indexOf(String name) {
    return indexes.getOrDefault(name, -1);
  }

  /** Adds the names that are new to the tables, and tells whether there was room for all. */
  public boolean enter(Collection<String> used) {
    for (String name : used) {
      if (!indexes.containsKey(name)) {
        if (names.size() == TokenisedFile.MOST_VARIABLES) {
          return false;
        }
        indexes.put(name, names.size());
        names.add(name);
      }
    }
    return true;
  }

  /** Tells a string or an array where its entry now is, or that it has changed. */
  public void moveEntry(String name, int address) {
    descriptor(name).moveTo(address);
  }

  /** Zeroes the numbers, and frees the strings and arrays. */
  public void clear() {
    numbers.values().forEach(Variable::clear);
    heap.clear();
  }

  public void forgetNames() {
    names.clear();
    indexes.clear();
    descriptors.values().forEach(descriptor -> descriptor.moveTo(0));
  }

  public List<Binding> bindings(CharacterSet characters) {
    return names.stream()
        .filter(name -> isNumber(name) || descriptor(name).isDimensioned())
        .map(name -> binding(name, characters))
        .sorted(Comparator.comparing(Binding::name))
        .toList();
  }

  private Binding binding(String name, CharacterSet characters) {
    if (isNumber(name)) {
      return Binding.variable(name, "number", Numbers.shown(number(name).longValue));
    }
    return name.endsWith("$")
        ? Binding.variable(name, "string", string(name).get().quoted(characters))
        : array(name).binding();
  }

  private Descriptor descriptor(String name) {
    return descriptors.computeIfAbsent(
        name, key -> new Descriptor(key.replace("(", ""), memory, heap));
  }
}
