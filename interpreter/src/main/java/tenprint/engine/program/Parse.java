package tenprint.engine.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tenprint.engine.error.Failure;

/**
 * What a parser made of a line.
 *
 * @param declarations what counts whether or not the line runs: DATA, references to lines
 * @param error a syntax error; the last instruction then throws it
 */
public record Parse(
    List<Instruction> instructions, List<Object> declarations, Optional<Failure> error) {

  public <T> List<T> declared(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Object declaration : declarations) {
      if (kind.isInstance(declaration)) {
        found.add(kind.cast(declaration));
      }
    }
    return found;
  }
}
