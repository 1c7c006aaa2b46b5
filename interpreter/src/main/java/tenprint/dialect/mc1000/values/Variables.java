package tenprint.dialect.mc1000.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tenprint.engine.runtime.ControlStack;
import tenprint.engine.runtime.Executor;
import tenprint.engine.tree.Pure;

/** The variables and arrays in order of creation, and the memory that they leave for the stack. */
@Pure
public final class Variables {
  public static final int SCALAR_BYTES = 6;

  /** What the MC1000 keeps free below its stack: when it makes a variable, and at a GOSUB. */
  public static final int MARGIN = 60;

  private static final int STACK_MARGIN = 77;

  private final Map<String, Scalar> scalarsByName = new HashMap<>();
  private final Map<String, Array> arraysByName = new HashMap<>();
  private final List<Scalar> scalars = new ArrayList<>();
  private final List<Array> arrays = new ArrayList<>();
  private final StringSpace strings = new StringSpace();
  private final Searches searches;
  private final ControlStack stack;
  private int start;
  private int end;
  private int stackTop;

  public Variables(Executor executor) {
    stack = executor.stack();
    searches = new Searches(executor);
  }

  /** The object that stands for a name, whether or not the variable exists. */
  public Scalar scalar(Name name) {
    return scalarsByName.computeIfAbsent(name.toString(), key -> new Scalar(name, this));
  }

  public Array array(Name name) {
    return arraysByName.computeIfAbsent(name.toString(), key -> new Array(name, this));
  }

  public List<Scalar> scalars() {
    return scalars;
  }

  public List<Array> arrays() {
    return arrays;
  }

  public StringSpace strings() {
    return strings;
  }

  public Searches searches() {
    return searches;
  }

  /** Erases them all and the stack, and lays memory out afresh. */
  public void clear(int start, int stackTop, int stringsTop) {
    boolean hadAny = !scalars.isEmpty() || !arrays.isEmpty();
    scalars.forEach(Scalar::clear);
    scalars.clear();
    arrays.forEach(Array::erase);
    arrays.forEach(array -> array.place(Array.NOWHERE));
    arrays.clear();
    if (hadAny) {
      searches.reset();
    }
    strings.reset(stringsTop - stackTop);
    stack.clear();
    this.start = start;
    this.stackTop = stackTop;
    moveEnd(start);
  }

  public int start() {
    return start;
  }

  public int arraysStart() {
    return start + SCALAR_BYTES * scalars.size();
  }

  /** Where free memory starts. */
  public int end() {
    return end;
  }

  /** String space lies just above this. */
  public int stackTop() {
    return stackTop;
  }

  /** The bytes between the arrays and the stack. */
  public int free() {
    return stackTop - stack.used() - end;
  }

  void add(Scalar scalar) {
    claim(SCALAR_BYTES);
    scalar.place(scalars.size());
    scalars.add(scalar);
    searches.update();
    strings.collector().addEntries(1);
  }

  void add(Array array, int elements, int bytes) {
    if (end + bytes > Character.MAX_VALUE) {
      throw Errors.II.because(room());
    }
    claim(bytes);
    array.place(arrays.size());
    arrays.add(array);
    searches.update();
    strings.collector().addEntries(array.key().isString() ? elements : 1);
  }

  /** Every string that a variable or an element holds. */
  public List<Text> texts() {
    List<Text> texts = new ArrayList<>();
    for (Scalar scalar : scalars) {
      if (scalar.objectValue instanceof Text text) {
        texts.add(text);
      }
    }
    for (Array array : arrays) {
      int length = array.key().isString() ? array.length() : 0;
      for (int slot = 0; slot < length; slot++) {
        texts.add((Text) array.objectAt(slot));
      }
    }
    return texts;
  }

  private void claim(int bytes) {
    if (free() - bytes < MARGIN) {
      throw Errors.FM.because(room());
    }
    moveEnd(end + bytes);
  }

  private void moveEnd(int address) {
    end = address;
    stack.setCapacity(stackTop - end - STACK_MARGIN);
  }

  private String room() {
    int bytes = Math.max(0, free() - MARGIN);
    return bytes + " bytes are free. A variable takes 6, and each element of an array 4.";
  }
}
