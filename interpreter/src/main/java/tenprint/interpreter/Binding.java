package tenprint.interpreter;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A variable, array or routine, as it is shown to the user. */
public interface Binding {
  /** What a name stands for. */
  enum Kind {
    VARIABLE,
    ARRAY,
    ROUTINE
  }

  /** As a program writes it, with its suffix and without brackets. */
  String name();

  Kind kind();

  /** Its type in the dialect's words, such as "Single" or "string". */
  String type();

  /** A variable's value as a literal, an array's bounds in brackets, or a routine's heading. */
  String value();

  /** How many elements an array has. */
  default long size() {
    return 0;
  }

  /** An array's element, named with its subscripts, of which the last varies fastest. */
  default Binding element(long rank) {
    throw new IndexOutOfBoundsException("No element " + rank);
  }

  /** Lazy: there may be billions. */
  default Stream<Binding> elements() {
    return LongStream.range(0, size()).mapToObj(this::element);
  }

  static Binding variable(String name, String type, String value) {
    return new Simple(name, Kind.VARIABLE, type, value);
  }

  static Binding routine(String name, String type, String heading) {
    return new Simple(name, Kind.ROUTINE, type, heading);
  }

  /** A binding that has no elements. */
  record Simple(String name, Kind kind, String type, String value) implements Binding {}

  /**
   * One level of GOSUB or routine call.
   *
   * @param locals empty on a machine whose variables are all global
   */
  record Scope(String name, Place place, List<Binding> locals) {}
}
