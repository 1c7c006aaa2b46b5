package tenprint.web.substitute;

import java.util.function.Supplier;
import tenprint.web.NewStack;

/** Goes on with a deep recursion on another of the browser's small stacks. */
final class Stacks {
  /** Together they hold about as many calls as the JVM's one. */
  private static final int MOST_STACKS = 256;

  private static int open;

  private Stacks() {}

  static <T> T callOnAnother(Supplier<T> call) {
    if (open == MOST_STACKS) {
      throw new StackOverflowError();
    }
    open++;
    try {
      return NewStack.call(call);
    } finally {
      open--;
    }
  }
}
