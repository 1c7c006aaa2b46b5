package tenprint.jupyter;

import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The client, as one running cell sees it. */
public interface Frontend {
  /** Sends text to the cell's standard output, at once. */
  void print(String text);

  void show(Bundle bundle);

  /** An output that takes its place in the cell when it is first shown. */
  Display newDisplay();

  /** Opens a comm to a target in the client, which speaks that version of its own protocol. */
  Comm openComm(String target, String version, JsonObject data, Comm.Receiver receiver);

  boolean canAsk();

  /** Waits for an answer. Empty if the user interrupts instead. */
  Optional<String> ask(String prompt);

  /** Waits until a condition holds or the user interrupts, and answers the debugger meanwhile. */
  void await(BooleanSupplier condition);

  /** Sets the executor through which the debugger's requests reach the running cell's thread. */
  void runTasksThrough(Executor cell);

  boolean isInterrupted();

  /** Whether the client that ran the cell has gone, as a page does when it is reloaded. */
  default boolean isDisconnected() {
    return false;
  }

  /** Asks a console to exit once the cell has ended. Other clients ignore it. */
  default void askToExit() {}

  /**
   * Sets the interrupt handler, which runs on another thread. It runs at once if the user has
   * already interrupted, and never after the cell has ended.
   */
  void onInterrupt(Runnable action);

  /** An output that is updated in place. */
  interface Display {
    void show(Bundle bundle);

    /**
     * Shows an output of many megabytes, unless the user interrupts before it is ready to be sent.
     *
     * @param maker runs on another thread
     * @return whether it was shown
     */
    boolean offer(Supplier<Bundle> maker);
  }
}
