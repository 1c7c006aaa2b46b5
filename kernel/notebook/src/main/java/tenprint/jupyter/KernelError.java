package tenprint.jupyter;

import com.google.gson.JsonObject;
import java.util.List;

/** An error as Jupyter shows it. */
public final class KernelError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String name;
  private final transient List<String> traceback;

  /** JupyterLab shows only the traceback, so that should repeat the name and the value. */
  public KernelError(String name, String value, List<String> traceback) {
    super(value, null, false, false);
    this.name = name;
    this.traceback = traceback;
  }

  public KernelError(String name, String value) {
    this(name, value, List.of(name + ": " + value));
  }

  public String name() {
    return name;
  }

  public List<String> traceback() {
    return traceback;
  }

  /** Turns any exception into an error for the user. Its place in the Java code goes to the log. */
  public static KernelError of(Throwable thrown) {
    if (thrown instanceof KernelError error) {
      return error;
    }
    Log.fault(thrown);
    return new KernelError(
        "Internal error",
        "The kernel failed (" + thrown.getClass().getSimpleName() + "). It is still running.");
  }

  public JsonObject content() {
    return Json.object("ename", name, "evalue", getMessage(), "traceback", traceback);
  }

  public JsonObject reply() {
    return Json.with(content(), "status", "error");
  }
}
