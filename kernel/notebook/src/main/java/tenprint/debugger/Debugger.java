package tenprint.debugger;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tenprint.debugger.Stepper.Mode;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Binding;
import tenprint.jupyter.Json;
import tenprint.machine.Break;

/**
 * Answers the Debug Adapter Protocol, with Jupyter's additions to it. Every request comes on the
 * machine's own thread: at a stop, between statements, or between cells.
 */
public final class Debugger {
  private static final int THREAD = 1;

  private final Debuggee debuggee;
  private final Sources sources;
  private final Breakpoints breakpoints;
  private final Stepper stepper;
  private final VariableTree variables = new VariableTree();
  private Consumer<JsonObject> events;
  private CallStack stack = CallStack.NONE;
  private boolean started;
  private boolean stopped;
  private int sequence;

  public Debugger(Debuggee debuggee) {
    this.debuggee = debuggee;
    sources = new Sources(debuggee);
    breakpoints = new Breakpoints(debuggee, sources);
    stepper = new Stepper(breakpoints::isSetAt, this::stop);
  }

  /**
   * The response to a request.
   *
   * @param events where to send events from now on
   */
  public JsonObject answer(JsonObject request, Consumer<JsonObject> events) {
    this.events = events;
    String command = Json.string(request, "command", "");
    JsonObject response = Json.object("type", "response", "command", command);
    try {
      Json.with(response, "body", body(command, Json.child(request, "arguments")), "success", true);
    } catch (RequestException | BasicError error) {
      Json.with(response, "body", Json.object(), "success", false, "message", error.getMessage());
    }
    return Json.with(response, "seq", ++sequence, "request_seq", Json.integer(request, "seq", 0));
  }

  /** A step does not carry over into the next cell. */
  public void runEnded() {
    stepper.reset();
  }

  private JsonObject body(String command, JsonObject arguments) {
    return switch (command) {
      case "debugInfo" -> info();
      case "initialize" -> initialize();
      case "attach" -> attach();
      case "disconnect" -> disconnect();
      case "configurationDone", "setExceptionBreakpoints" -> Json.object();
      case "modules" -> Json.object("modules", List.of(), "totalModules", 0);
      case "threads" -> Json.object("threads", List.of(Json.object("id", THREAD, "name", "BASIC")));
      case "dumpCell" -> Json.object("sourcePath", sources.add(Json.string(arguments, "code", "")));
      case "source" -> source(Json.string(Json.child(arguments, "source"), "path", ""));
      case "setBreakpoints" -> breakpoints.set(arguments);
      case "pause" -> pause();
      case "continue" -> resume(Mode.CONTINUE);
      case "next" -> resume(Mode.OVER);
      case "stepIn" -> resume(Mode.INTO);
      case "stepOut" -> resume(Mode.OUT);
      case "stackTrace" -> stack.describe(sources);
      case "scopes" -> scopes(stack.locals(Json.integer(arguments, "frameId", 1)));
      case "variables" -> branch(Json.integer(arguments, "variablesReference", 0));
      case "inspectVariables" -> globals();
      case "evaluate" -> evaluate(Json.string(arguments, "expression", ""));
      default -> throw new RequestException("This debugger has no request named " + command + ".");
    };
  }

  private JsonObject info() {
    JsonObject info = Json.with(Sources.naming(), "isStarted", started);
    Json.with(info, "breakpoints", breakpoints.describeAll(), "exceptionPaths", List.of());
    Json.with(info, "richRendering", false, "copyToGlobals", false);
    return Json.with(info, "stoppedThreads", stopped ? List.of(THREAD) : List.of());
  }

  private JsonObject initialize() {
    started = true;
    debuggee.watch(stepper);
    return Json.object(
        "supportsConfigurationDoneRequest", true, "exceptionBreakpointFilters", List.of());
  }

  private JsonObject attach() {
    announce("initialized", Json.object());
    return Json.object();
  }

  /** A program that was stopped runs on. */
  private JsonObject disconnect() {
    started = false;
    stopped = false;
    breakpoints.clear();
    variables.forget();
    stepper.reset();
    debuggee.watch(null);
    return Json.object();
  }

  private JsonObject source(String path) {
    String text =
        sources.text(path).orElseThrow(() -> new RequestException("There is no " + path + "."));
    return Json.object("content", text);
  }

  private JsonObject pause() {
    if (started && !stopped) {
      stepper.setMode(Mode.PAUSE);
    }
    return Json.object();
  }

  private JsonObject resume(Mode mode) {
    requireStop();
    stepper.setMode(mode);
    stopped = false;
    return Json.object("allThreadsContinued", true);
  }

  private void stop(String reason) {
    captureState();
    stopped = true;
    announce(
        "stopped", Json.object("reason", reason, "threadId", THREAD, "allThreadsStopped", true));
    try {
      debuggee.waitUntil(() -> !stopped);
    } finally {
      stopped = false;
      stack = CallStack.NONE;
      variables.forget();
      announce("continued", Json.object("threadId", THREAD, "allThreadsContinued", true));
    }
  }

  private void captureState() {
    debuggee.showOutputs();
    stack = new CallStack(debuggee.basic().callStack());
    variables.forget();
  }

  private JsonObject scopes(List<Binding> locals) {
    List<JsonObject> scopes = new ArrayList<>();
    if (!locals.isEmpty()) {
      scopes.add(variables.scope("Locals", locals));
    }
    scopes.add(variables.scope("Globals", debuggee.basic().bindings()));
    return Json.object("scopes", scopes);
  }

  private JsonObject branch(int number) {
    return Json.object("variables", variables.open(number));
  }

  private JsonObject globals() {
    if (!stopped) {
      variables.forget();
    }
    return Json.object("variables", variables.describe(debuggee.basic().bindings()));
  }

  /** People who know BASIC ask for a value with PRINT. */
  private JsonObject evaluate(String typed) {
    requireStop();
    String expression = typed.strip().replaceFirst("(?i)^(\\?|print\\s)", "");
    try {
      String value = stepper.withoutStops(() -> debuggee.basic().evaluate(expression));
      return Json.object("result", value, "variablesReference", 0);
    } catch (Break stop) {
      debuggee.clock().stop(stop.reason());
      throw new RequestException("The evaluation was cut short.");
    } finally {
      captureState();
    }
  }

  private void requireStop() {
    if (!stopped) {
      throw new RequestException("The program is not stopped.");
    }
  }

  private void announce(String event, JsonObject body) {
    events.accept(Json.object("type", "event", "seq", ++sequence, "event", event, "body", body));
  }
}
