package tenprint.jupyter;

import java.io.File;
import java.util.Optional;

/** Ends the kernel when the process that started it has gone, so that JVMs do not pile up. */
final class ParentWatch {
  private static final long PERIOD_MILLIS = 500;

  private ParentWatch() {}

  static void start(Runnable stop) {
    Threads.start(
        "parent watch",
        () -> owner().ifPresent(owner -> Threads.persist(() -> watch(owner, stop))));
  }

  /** A dead parent counts as alive until it is reaped, but its children are adopted at once. */
  private static void watch(ProcessHandle owner, Runnable stop) {
    boolean isChild = isChildOf(owner);
    while (owner.isAlive() && (!isChild || isChildOf(owner))) {
      Threads.sleep(PERIOD_MILLIS);
    }
    stop.run();
  }

  /** Jupyter names itself by a pid on Unix but by a handle on Windows, and VS Code not at all. */
  private static Optional<ProcessHandle> owner() {
    Optional<ProcessHandle> named = Optional.empty();
    if (File.separatorChar == '/') {
      try {
        named = ProcessHandle.of(Long.parseLong(System.getenv("JPY_PARENT_PID")));
      } catch (NumberFormatException unnamed) {
        // The parent process stands in.
      }
    }
    return named.isPresent() ? named : ProcessHandle.current().parent();
  }

  private static boolean isChildOf(ProcessHandle process) {
    return ProcessHandle.current().parent().equals(Optional.of(process));
  }
}
