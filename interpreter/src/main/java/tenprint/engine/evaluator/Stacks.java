package tenprint.engine.evaluator;

import java.util.function.Supplier;

/** The JVM has one huge stack. A browser has many small ones, and replaces this class. */
final class Stacks {
  private Stacks() {}

  static <T> T callOnAnother(Supplier<T> call) {
    throw new StackOverflowError();
  }
}
