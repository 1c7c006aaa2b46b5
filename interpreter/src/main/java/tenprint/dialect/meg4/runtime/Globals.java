package tenprint.dialect.meg4.runtime;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import tenprint.dialect.meg4.values.Array;
import tenprint.dialect.meg4.values.Data;
import tenprint.dialect.meg4.values.Symbol;
import tenprint.machine.meg4.memory.Memory;

/**
 * The global symbol table, which outlives each cell: variables, arrays, routines and the latest
 * DATA.
 */
public final class Globals {
  private final Memory memory;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Map<String, Routine> retired = new HashMap<>();
  private final Map<Shape, Array> retiredArrays = new HashMap<>();
  private Data data;

  private record Shape(String name, int dimensions) {}

  public Globals(Memory memory) {
    this.memory = memory;
  }

  /** The symbol of that name, or null. */
  public Symbol symbol(String name) {
    return symbols.get(name);
  }

  public Collection<Symbol> symbols() {
    return symbols.values();
  }

  public void add(Symbol symbol) {
    symbols.put(symbol.name(), symbol);
  }

  /** Removes a symbol. Earlier routines still refer to it, so it is kept for the name's return. */
  public void remove(Symbol symbol) {
    symbols.remove(symbol.name());
    if (symbol instanceof Array array) {
      retiredArrays.put(new Shape(array.name(), array.dimensions()), array);
    } else if (symbol instanceof Routine routine) {
      retired.put(routine.name(), routine);
    }
  }

  public Optional<Data> data() {
    return Optional.ofNullable(data);
  }

  /** Sets the DATA that READ takes, from its start, or none when given null. */
  public void setData(Data data) {
    this.data = data;
    data().ifPresent(Data::restore);
  }

  /**
   * Removes a routine. Its callers still refer to the object, so its next definition reuses that.
   */
  public void retire(String name) {
    if (symbols.remove(name) instanceof Routine routine) {
      routine.define(null);
      retired.put(name, routine);
    }
  }

  /** The routine for a name that is not defined now: its retired one, or a new one. */
  public Routine newRoutine(String name) {
    return retired.getOrDefault(name, new Routine(name));
  }

  /** An array that has no memory yet: the retired one of that shape, or a new one. */
  public Array newArray(String name, int dimensions) {
    return retiredArrays.getOrDefault(
        new Shape(name, dimensions), new Array(name, dimensions, memory));
  }

  /** Forgets everything, after the machine has been reset. */
  public void clear() {
    symbols.clear();
    retired.clear();
    retiredArrays.clear();
    data = null;
  }
}
