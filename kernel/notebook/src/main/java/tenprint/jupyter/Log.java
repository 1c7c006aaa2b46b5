package tenprint.jupyter;

/** One line on standard error, which Jupyter's server keeps in its own log. */
public final class Log {
  private Log() {}

  public static void warn(String text) {
    System.err.println("[tenprint] " + text);
  }

  public static void fault(Throwable fault) {
    try {
      StackTraceElement[] trace = fault.getStackTrace();
      warn(fault + (trace.length == 0 ? "" : " in " + trace[0]));
    } catch (OutOfMemoryError full) {
      // The caller is recovering, which matters more than the line.
    }
  }
}
