package tenprint.jupyter.process;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import tenprint.jupyter.Log;

/** Makes SIGINT an interrupt. Some clients send the signal whatever the kernel spec asks for. */
public final class Sigint {
  private Sigint() {}

  /** The handler is set on another thread, so that the launch does not wait for it. */
  public static void handleWith(Runnable interrupt) {
    Threads.start("sigint", () -> install(interrupt));
  }

  /** Java's only API for signals draws a warning that cannot be suppressed, hence reflection. */
  private static void install(Runnable interrupt) {
    InvocationHandler onSignal =
        (proxy, method, arguments) -> {
          interrupt.run();
          return null;
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("INT"),
              Proxy.newProxyInstance(
                  Sigint.class.getClassLoader(), new Class<?>[] {handler}, onSignal));
    } catch (ReflectiveOperationException e) {
      Log.warn("this Java cannot handle SIGINT, so that signal would end the kernel");
    }
  }
}
