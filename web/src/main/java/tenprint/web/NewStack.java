package tenprint.web;

import java.util.function.Supplier;
import org.teavm.interop.Export;
import org.teavm.interop.Import;

/**
 * A call that runs on a stack of its own. The browser makes one whenever JavaScript enters the
 * engine, so {@code worker.ts} suspends the caller and comes back in through {@link #enter}.
 */
public final class NewStack<T> {
  private static NewStack<?> starting;

  private final Supplier<T> call;
  private T result;
  private RuntimeException exception;
  private Error error;

  private NewStack(Supplier<T> call) {
    this.call = call;
  }

  /** Gives what the call gives, and throws what it throws. */
  public static <T> T call(Supplier<T> call) {
    NewStack<T> stack = new NewStack<>(call);
    starting = stack;
    reenter();
    if (stack.exception != null) {
      throw stack.exception;
    } else if (stack.error != null) {
      throw stack.error;
    }
    return stack.result;
  }

  @Export(name = "enter")
  static void enter() {
    starting.run();
  }

  private void run() {
    starting = null;
    try {
      result = call.get();
    } catch (RuntimeException thrown) {
      exception = thrown;
    } catch (Error thrown) {
      error = thrown;
    }
  }

  @Import(module = "page", name = "reenter")
  private static native void reenter();
}
